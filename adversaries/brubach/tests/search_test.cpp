#include <gtest/gtest.h>

#include "adversaries/brubach/descriptor.hpp"
#include "adversaries/search/attack.hpp"
#include "adversaries/search/objective.hpp"
#include "adversaries/search/simplify.hpp"
#include "properties/brubach/tests/paper.hpp"
#include "properties/subject/subject.hpp"

namespace squarecheck::brubach {
namespace {

Found best_of(const Subject& subject, std::string_view claim, std::uint64_t steps, Groups groups = group::all,
              std::uint64_t seed = 1) {
  return attack(subject, {&subject.catalog().named(claim), groups, seed, steps, 2}).best.value();
}

// Each of several seeds must come within a few thousandths of the least area that is known to be refused.
void expect_refusal_near(double known, const Subject& subject, std::uint64_t steps,
                         Groups groups = group::all) {
  for (std::uint64_t seed = 1; seed <= 3; ++seed) {
    const Found found = best_of(subject, subject.kind->packing_claim, steps, groups, seed);
    EXPECT_LE(found.margin.approximate() + (subject.outside ? 0 : 0.375), known + 0.004) << "seed " << seed;
    EXPECT_NE(group_of(std::max_element(found.sent.events.begin(), found.sent.events.end())->piece().width,
                       subject.sheet().width) &
                  groups,
              0U);
  }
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

TEST(Attack, KeepsToTheGivenClassesAtLength) { expect_refusal_near(0.4122, paper(), 200'000, group::strips); }

TEST(Attack, BreaksTheTheoremWithASettingChangedAtLength) {
  expect_refusal_near(0.3644, with_percent(setting::r1, 67), 400'000);
  expect_refusal_near(0.3702, with_percent(setting::b0, 20), 400'000);
}

TEST(Attack, BreaksTheTheoremInABlackBoxAlmostAsWellAtLength) {
  expect_refusal_near(0.3644, as_a_black_box(with_percent(setting::r1, 67)), 50'000);
  expect_refusal_near(0.3707, as_a_black_box(with_percent(setting::b0, 20)), 50'000);
}

TEST(Attack, FindsTheMotifThatWastesMostWithR2ChangedAtLength) {
  expect_refusal_near(0.3596, with_percent(setting::r2, 50), 640'000);
  expect_refusal_near(0.3576, as_a_black_box(with_percent(setting::r2, 50)), 100'000);
}

// In the first case, one small square comes in the midst of the very small ones. In the second, short runs of
// three other classes each open a column. In the third, a small square is one pixel too wide for both bottom
// shelves.
TEST(Attack, FindsWhatWastesRoomInTheMidstOfABlackBoxsFillerAtLength) {
  expect_refusal_near(0.3381, as_a_black_box(with_percent(setting::r2, 47)), 100'000);
  expect_refusal_near(0.3060, as_a_black_box(with_percent(setting::r1, 42)), 40'000);
  expect_refusal_near(0.3198, as_a_black_box(with_percent(setting::r3, 40)), 40'000);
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
TEST(Attack, StartsAlikeWhateverTheNicheBeforeAtLength) {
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

TEST(Attack, FindsLemma8sShortfallWhichThenShrinksToSevenSquaresAtLength) {
  for (std::uint64_t seed = 1; seed <= 3; ++seed) {
    const Found found = best_of(paper(), "lemma-8", 100'000, group::all, seed);
    EXPECT_LE(found.margin.approximate(), -0.002) << seed;
    EXPECT_LE(simplify(paper(), claim_named("lemma-8").parts.front(), found.sent).events.size(), 7U) << seed;
  }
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
