#include "adversaries/generators/stretches.hpp"

#include <gtest/gtest.h>

#include <set>

#include "adversaries/generators/mutation.hpp"
#include "engine/events/free_space.hpp"

namespace squarecheck {
namespace {

constexpr std::array marks{Threshold{Length{513}, 1}, Threshold{Length{20}, 51}};
const std::array fillers{Filler{Length{240}, Length{182}, 3}, Filler{Length{105}}};
const MoveDistribution words{
    .black_box = true, .side = Length{4096}, .thresholds = marks, .openers = marks, .fillers = fillers};

TEST(BreakingIn, CutsARunAnywhereAndKeepsItsLength) {
  std::set<std::uint32_t> cuts;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    Random random(seed);
    Recipe recipe{Move::exactly(Length{300}, Repeat::times, 10)};
    break_in(recipe, random, words);
    if (recipe.size() == 2) continue;  // The intruder stands before the run or after it.
    ASSERT_EQ(recipe.size(), 3U);
    EXPECT_EQ(recipe[0].side, recipe[2].side);
    EXPECT_EQ(recipe[0].count + recipe[2].count, 10U);
    cuts.insert(recipe[0].count);
  }
  EXPECT_EQ(cuts, (std::set<std::uint32_t>{1, 2, 3, 4, 5, 6, 7, 8, 9}));
}

TEST(BreakingIn, CutsAMotifBetweenItsRoundsAndKeepsTheirCount) {
  int cut = 0;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    Random random(seed);
    Recipe recipe = fillers[0].rounds(Repeat::times, 10);
    break_in(recipe, random, words);
    if (recipe.size() == 4) continue;
    ++cut;
    EXPECT_EQ(Recipe(recipe.begin() + 4, recipe.end()),
              fillers[0].rounds(Repeat::times, 9 - recipe[2].count));
  }
  EXPECT_GT(cut, 50);
}

TEST(BreakingIn, LeavesTheSecondHalfToSpendTheArea) {
  int cut = 0;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    Random random(seed);
    Recipe recipe = fillers[1].rounds(Repeat::until_spent);
    break_in(recipe, random, words);
    if (recipe.size() == 2) continue;
    ++cut;
    EXPECT_EQ(recipe.front().repeat, Repeat::times);
    EXPECT_EQ(recipe.back(), fillers[1].rounds(Repeat::until_spent).front());
  }
  EXPECT_GT(cut, 50);
}

TEST(BreakingIn, SometimesMovesAnIntruderAndLosesNothingOfTheRun) {
  const auto run = [](std::uint64_t count) { return Move::exactly(Length{300}, Repeat::times, count); };
  const Move intruder = Move::exactly(Length{777});
  std::set<std::uint32_t> places;
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    Random random(seed);
    Recipe recipe{run(6), intruder, run(4)};
    break_in(recipe, random, words);
    if (recipe.size() != 3 || recipe[1] != intruder) continue;
    EXPECT_EQ(recipe, (Recipe{run(recipe[0].count), intruder, run(10 - recipe[0].count)}));
    places.insert(recipe[0].count);
  }
  EXPECT_EQ(places.size(), 9U);
}

TEST(Mutation, ReachesTheLongestRecipeAndGoesNoFurther) {
  Random random(1);
  Recipe recipe = fillers[0].rounds(Repeat::until_spent);
  std::size_t longest = 0;
  for (int i = 0; i < 20'000; ++i) {
    mutate(recipe, random, words);
    longest = std::max(longest, recipe.size());
  }
  EXPECT_EQ(longest, most_moves);
}

TEST(Mutation, GivesARectangleOneSideOfALearnedSize) {
  const std::array learned{Threshold{{Length{64}, Length{64}}}};
  const MoveDistribution moves{
      .black_box = true, .rectangles = true, .side = Length{256}, .thresholds = learned};
  std::set<std::pair<std::uint64_t, std::uint64_t>> reached;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    Random random(seed);
    Recipe recipe{Move::exactly(Length{8})};
    mutate(recipe, random, moves);
    if (recipe.size() == 1 && recipe[0].act == Act::rectangle)
      reached.emplace(recipe[0].side.amount, recipe[0].height.amount);
  }
  EXPECT_TRUE(reached.contains({8, 64}));
  EXPECT_TRUE(reached.contains({64, 8}));
}

TEST(WidestGap, IsThatOfTheEmptiestRowInUse) {
  const auto ten_at = [](std::int64_t x, std::int64_t y) {
    return Step{Size(Length{10}), {Length{x}, Length{y}}};
  };
  const std::vector steps{ten_at(0, 0), ten_at(0, 10), ten_at(10, 0), ten_at(10, 10), ten_at(20, 10)};
  EXPECT_EQ(gap_beside(steps, Length{100}, false, 0), Length{70});
  EXPECT_EQ(widest_gap(steps, Length{100}, false), Length{80});
}

}  // namespace
}  // namespace squarecheck
