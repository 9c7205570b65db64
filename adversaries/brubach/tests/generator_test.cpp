#include "adversaries/generators/generator.hpp"

#include <gtest/gtest.h>

#include <set>

#include "adversaries/generators/mutation.hpp"
#include "properties/brubach/tests/paper.hpp"
#include "properties/trial/tally.hpp"

namespace squarecheck::brubach {
namespace {

template <class Visit>
void for_generated(const Subject& subject, std::uint64_t cases, Visit visit) {
  Trial trial(subject);
  for (std::uint64_t number = 0; number < cases; ++number) {
    Random random(7, number);
    play_generated(trial, random);
    visit(trial);
  }
}

TEST(Generator, ReachesEveryShelfClosingClassAndRefusal) {
  std::set<Shelf> shelves;
  std::set<Shelf> column_shelves;
  std::set<Refusal> refusals;
  std::set<std::size_t> classes;
  std::set<std::pair<std::string, Groups>> closings;
  const Layout layout(unit_side);
  for_generated(paper(), 20'000, [&](const Trial& trial) {
    for (const Step& step : trial.steps()) {
      const Groups by = group_of(step.piece().width, unit_side);
      shelves.insert(step.at.shelf);
      refusals.insert(step.at.refusal);
      if (by <= group::small) classes.insert(layout.size_class(step.piece().width));
      if (closings_of(step).column) column_shelves.insert(step.at.shelf);
      if (closings_of(step).b0) closings.emplace("b0", by);
      if (closings_of(step).bottom_to_strips) closings.emplace("strips", by);
      if (closings_of(step).bottom_to_mediums) closings.emplace("mediums", by);
    }
  });
  EXPECT_EQ(shelves.size(), 10U);
  EXPECT_EQ(column_shelves.size(), 5U);
  EXPECT_EQ(closings.size(), 7U);  // Each by a small square and by a column, and the last by a medium too.
  EXPECT_EQ(refusals.size(), 6U);
  EXPECT_EQ(classes.size(), layout.classes());
}

TEST(Generator, AloneMeetsEveryPremiseAndRefutesLemmas8And12) {
  Tally tally(paper());
  for_generated(paper(), 20'000, [&](Trial& trial) { tally.add(trial, tally.cases, Origin::generated); });
  for (const Claim* claim : paper().catalog().in(paper().claims())) {
    if (claim->id == "constants") continue;  // It is about no sequence.
    const bool erratum = claim->id == "lemma-8" || claim->id == "lemma-12";
    EXPECT_EQ(tally.verdict(*claim), erratum ? Verdict::refuted : Verdict::holds) << claim->id;
    for (const std::size_t part : claim->parts) EXPECT_GT(tally.parts[part].met, 20U) << claim->id;
  }
}

TEST(Generator, MostlySpendsTheBudgetToItsLastUnit) {
  int exact = 0;
  for_generated(paper(), 2'000,
                [&](const Trial& trial) { exact += trial.area() == trial.subject().budget() ? 1 : 0; });
  EXPECT_GT(exact, 1'000);
}

// The ledger foresees refusals from the boxes alone, and the "is packed" margins rest on that.
TEST(Ledger, ForeseesExactlyTheLeastSideThatThePackerRefuses) {
  Subject subject = paper();
  subject.units = Units::of_pixels(200);
  int foreseen = 0;
  for_generated(subject, 3'000, [&](const Trial& trial) {
    Brubach packer(subject.sheet().width);
    for (const Step& step : trial.steps()) packer.place(step.piece().width);
    std::map<Groups, Length> least;
    for (Length side = subject.sheet().width; side >= eps; side = side - eps) {
      if (!Brubach(packer).place(side)) least[group_of(side, subject.sheet().width)] = side;
    }
    foreseen += least.contains(group::very_small) ? 1 : 0;
    for (const Groups group : {group::very_small, group::small, group::medium, group::large})
      ASSERT_EQ(ledger_of(trial).cheapest_refused(group), least[group])
          << sequence_text(trial.sent().events, subject.units);
  });
  EXPECT_GT(foreseen, 10);
}

TEST(PastTheBudget, EverySequenceIsRefusedAtSomePointAndNothingOverlapsWhateverTheSettings) {
  Random random(1);
  const auto percent = [&](std::uint64_t least, std::uint64_t most) {
    return Ratio::percent(static_cast<std::int64_t>(least + random.below(most - least + 1)));
  };
  for (int round = 0; round < 3'000; ++round) {
    Subject subject = paper();
    subject.settings = {percent(40, 80).parts, percent(40, 80).parts, percent(40, 80).parts,
                        percent(0, 50).parts, static_cast<std::int64_t>(random.below(4))};
    if (round % 2 == 0)
      subject.units = Units::of_pixels(8 + static_cast<std::int64_t>(random.any_magnitude(13)));
    Trial trial(subject);
    Player player(trial, {subject.whole() * 2, 2'000});
    for (int moves = 0; moves < 30; ++moves)
      player.play(MoveDistribution{round % 3 == 0 ? group::all : group::strips}.move(random));
    while (!trial.over()) trial.put(subject.sheet().width / 8);
    trial.finish();
    ASSERT_FALSE(trial.violates(claim_named("geometry"))) << round;
    ASSERT_FALSE(trial.violates(claim_named("rules"))) << round;
    ASSERT_TRUE(trial.refused()) << round;
  }
}

TEST(Recipe, SurvivesEncoding) {
  Random random(1);
  Recipe recipe;

  for (int i = 0; i < 500; ++i) {
    mutate(recipe, random, {});
    ASSERT_EQ(decode_recipe(encode_recipe(recipe)), recipe);
  }
}

}  // namespace
}  // namespace squarecheck::brubach
