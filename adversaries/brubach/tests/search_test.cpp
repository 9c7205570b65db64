#include <gtest/gtest.h>

#include "adversaries/brubach/descriptor.hpp"
#include "adversaries/search/attack.hpp"
#include "adversaries/search/objective.hpp"
#include "adversaries/search/simplify.hpp"
#include "properties/brubach/tests/paper.hpp"
#include "properties/subject/subject.hpp"

namespace squarecheck::brubach {
namespace {

Found best_of(const Subject& subject, std::string_view claim, std::uint64_t steps,
              Groups groups = group::all) {
  return attack(subject, {&subject.catalog().named(claim), groups, 1, steps, 2}).best.value();
}

// The same packer, with nothing to go by but its answers.
Subject as_a_black_box(Subject known) {
  Subject black_box(outside_descriptor());
  known.units = black_box.units;
  black_box.maker = [known](const Subject&) { return known.make_packer(); };
  return black_box;
}

TEST(Attack, FindsThreeEighthsToBeTheLimit) {
  const Found found = best_of(Subject(descriptor()), "theorem-15", 60'000);
  EXPECT_GT(found.margin.slack, Area{});
  EXPECT_LT(found.margin.approximate(), 1e-9);
}

TEST(Attack, KeepsToTheGivenClasses) {
  const Found found = best_of(paper(), "theorem-15", 200'000, group::strips);
  EXPECT_LE(found.margin.approximate(), 0.4123 - 0.375);
  EXPECT_LE(std::max_element(found.sent.events.begin(), found.sent.events.end())->piece().width,
            unit_side / 4);
}

TEST(Attack, BreaksTheTheoremWithR1Changed) {
  EXPECT_LE(best_of(with_percent(setting::r1, 67), "theorem-15", 1'280'000).margin.approximate(),
            0.3645 - 0.375);
}

TEST(Attack, BreaksTheTheoremWithB0Changed) {
  EXPECT_LE(best_of(with_percent(setting::b0, 20), "theorem-15", 1'280'000).margin.approximate(),
            0.3703 - 0.375);
}

TEST(Attack, BreaksTheTheoremInABlackBoxAlmostAsWell) {
  EXPECT_LE(best_of(as_a_black_box(with_percent(setting::r1, 67)), "guarantee", 100'000).margin.approximate(),
            0.3644 + 0.002);
  EXPECT_LE(best_of(as_a_black_box(with_percent(setting::b0, 20)), "guarantee", 100'000).margin.approximate(),
            0.3707 + 0.002);
}

TEST(Attack, FindsTheMotifThatWastesMostWithR2Changed) {
  EXPECT_LE(best_of(with_percent(setting::r2, 50), "theorem-15", 1'280'000).margin.approximate(),
            0.35962 - 0.375);
  EXPECT_LE(best_of(as_a_black_box(with_percent(setting::r2, 50)), "guarantee", 200'000).margin.approximate(),
            0.3576 + 0.002);
}

// The case has one small square in the midst of its very small ones.
TEST(Attack, BreaksIntoTheFillerOfABlackBox) {
  EXPECT_LE(best_of(as_a_black_box(with_percent(setting::r2, 47)), "guarantee", 200'000).margin.approximate(),
            0.3381 + 0.002);
}

// In the first case, short runs of three other classes each open a column. In the second, a small square is
// one pixel too wide for both bottom shelves.
TEST(Attack, FindsWhatWastesRoomInTheMidstOfABlackBoxsFiller) {
  EXPECT_LE(best_of(as_a_black_box(with_percent(setting::r1, 42)), "guarantee", 60'000).margin.approximate(),
            0.3068);
  EXPECT_LE(best_of(as_a_black_box(with_percent(setting::r3, 40)), "guarantee", 60'000).margin.approximate(),
            0.3198 + 0.002);
}

// No square of 513 is refused within this area. A somewhat larger one is, if the filler stops sooner.
TEST(Objective, LeavesRoomForALargerLastPieceThanItsNicheExpects) {
  const Subject subject = as_a_black_box(with_percent(setting::r2, 40));
  const auto objective = Objective::make(subject, {subject.packing_claim().parts.front()});
  objective->confine({.groups = group::strips, .last = Length{513}});
  const Filler filler{Length{148}, Length{146}, 5};
  Recipe recipe = filler.rounds(Repeat::times, 22);
  recipe.push_back(Move::exactly(Length{513}));
  for (const Move& move : filler.rounds(Repeat::until_spent)) recipe.push_back(move);
  const std::optional<Found> found = objective->of_recipe(recipe, 0.305);
  ASSERT_TRUE(found);
  EXPECT_GT(found->sent.events.back().piece().width, Length{513});
  EXPECT_LT(found->margin.approximate(), 0.305);
}

// Which restart a thread had before depends on the count of threads.
TEST(Attack, StartsAlikeWhateverTheNicheBefore) {
  const Subject subject = as_a_black_box(paper());
  const auto objective = Objective::make(subject, {subject.packing_claim().parts.front()});
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    const auto start_after = [&](Groups groups) {
      objective->confine({groups});
      Random random(seed);
      return objective->cold_start(random, nullptr).recipe;
    };
    ASSERT_EQ(start_after(group::large), start_after(group::very_small)) << seed;
  }
}

TEST(Attack, FindsLemma8sShortfallWhichThenShrinksToSevenSquares) {
  const Found found = best_of(paper(), "lemma-8", 100'000);
  EXPECT_LE(found.margin.approximate(), -0.00269);
  EXPECT_LE(simplify(paper(), claim_named("lemma-8").parts.front(), found.sent).events.size(), 7U);
}

TEST(Learning, FindsTheClassBordersAndTheEndOfB0FromTheAnswersAlone) {
  Subject known = with_percent(setting::r2, 57);
  Trial trial(as_a_black_box(known));
  const Knowledge learned = learn(trial);
  known.units = trial.subject().units;
  const Layout layout = layout_of(known);
  for (std::size_t k = 0; k < 6; ++k) {
    const auto is_least_above = [&](const Threshold& mark) { return mark.size == layout.height(k) + eps; };
    EXPECT_TRUE(std::any_of(learned.boundaries.begin(), learned.boundaries.end(), is_least_above)) << k;
  }
  const auto ends_with_b0 = [&](const Room& room) { return room.x + room.size.width == layout.p3_start(); };
  EXPECT_TRUE(std::any_of(learned.rooms.begin(), learned.rooms.end(), ends_with_b0));
  EXPECT_TRUE(learned.refusals_are_free);
}

// Five squares of 182 fill a column of 1024. Under a leader of 240 a second leader does not fit after three.
TEST(Learning, FindsALeaderThatCutsEachRunShort) {
  Trial trial(as_a_black_box(with_percent(setting::r2, 50)));
  std::vector<Filler> fillers = learn(trial).fillers;
  std::erase_if(fillers, [](const Filler& filler) { return filler.leader.width > Length{512}; });
  const Filler worst = fillers.at(0);
  EXPECT_EQ(worst.leader, Size(Length{240}));
  EXPECT_EQ(worst.follower, Size(Length{182}));
  EXPECT_EQ(worst.followers, 3U);
}

}  // namespace
}  // namespace squarecheck::brubach
