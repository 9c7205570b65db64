#include "squarecheck/rivals.hpp"

#include <gtest/gtest.h>

namespace squarecheck {
namespace {

TEST(Bricks, HalvesTheSmallestFreeBrickThatHoldsTheSquare) {
  Bricks packer({1000});  // Bricks are 1000, 707, 500, 353, 250, 176, ... wide.
  EXPECT_EQ(packer.place({250}), (Placement{{0}, {707}}));
  EXPECT_EQ(packer.place({176}), (Placement{{353}, {707}}));
  EXPECT_EQ(packer.place({176}), (Placement{{529}, {707}}));
  EXPECT_EQ(packer.place({708}).refusal, Refusal::no_free_brick);
  EXPECT_EQ(packer.place({500}), (Placement{{0}, {0}}));
  EXPECT_EQ(packer.place({354}), (Placement{{500}, {0}}));
  EXPECT_EQ(packer.place({1}).refusal, Refusal::no_free_brick);
}

TEST(Bricks, CutsEachOfTheTwoUpperBricksAcrossItsLength) {
  Bricks packer({1000});
  for (const std::int64_t x : {0, 176, 353, 529}) EXPECT_EQ(packer.place({176}), (Placement{{x}, {707}}));
  EXPECT_EQ(packer.place({707}), (Placement{{0}, {0}}));
  EXPECT_NO_THROW(Bricks({8}));
  EXPECT_THROW(Bricks({7}), std::invalid_argument);
}

TEST(Bricks, TakesTheLeastAndTheGreatestSideAsSides) {
  Bricks packer({8});
  EXPECT_EQ(packer.place({8}).refusal, Refusal::no_free_brick);
  EXPECT_EQ(packer.place({9}).refusal, Refusal::bad_side);
  EXPECT_EQ(packer.place({0}).refusal, Refusal::bad_side);
  int placed = 0;
  while (placed < 100 && packer.place(eps)) ++placed;
  EXPECT_EQ(placed, 32 + 4 + 4);  // Each of the three bricks is halved down to the fifth size.
}

TEST(MoonMoser, TakesExactFitsAndNoEmptySquare) {
  EXPECT_TRUE(moon_moser({10}, std::vector<Length>{{10}}));
  EXPECT_TRUE(moon_moser({10}, std::vector<Length>(4, {5})));
  EXPECT_TRUE(moon_moser({2}, std::vector<Length>(4, eps)));
  EXPECT_FALSE(moon_moser({10}, std::vector<Length>{{0}}));
}

TEST(MoonMoser, FillsRowsByFallingSideAndAnswersInTheOrderSent) {
  const std::vector<Length> sides{{3}, {6}, {4}, {3}};
  const std::vector<Placement> expected{{{0}, {6}}, {{0}, {0}}, {{6}, {0}}, {{3}, {6}}};
  EXPECT_EQ(moon_moser({10}, sides), expected);
}

TEST(MoonMoser, RefusesASequenceWhole) { EXPECT_FALSE(moon_moser({10}, std::vector<Length>{{1}, {6}, {5}})); }

}  // namespace
}  // namespace squarecheck
