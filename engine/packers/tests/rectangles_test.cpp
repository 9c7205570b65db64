#include "squarecheck/rectangles.hpp"

#include <gtest/gtest.h>

#include <limits>
#include <random>

#include "engine/packers/tests/allocations.hpp"

namespace squarecheck {
namespace {

using Pieces = std::vector<std::pair<std::int64_t, std::int64_t>>;

// On 1000: where the last piece goes.
std::string last_place(Pieces pieces, const Pieces& more = {}) {
  pieces.insert(pieces.end(), more.begin(), more.end());
  Rectangles packer({1000});
  RectanglePlacement at;
  for (const auto& [width, height] : pieces) at = packer.place({width}, {height});
  if (!at) return "refused";
  return std::to_string(at.x.units) + ' ' + std::to_string(at.y.units) + (at.rotated ? " rotated" : "");
}

const Pieces full_side_lane(4, {250, 250});

TEST(RectanglePacker, LaysStripsFlatInTheSideLaneFirst) {
  EXPECT_EQ(last_place({{200, 30}, {40, 121}}), "0 30 rotated");
  EXPECT_EQ(last_place({{200, 30}, {120, 10}, {91, 20}}), "10 30 rotated") << "they share a column";
  EXPECT_EQ(last_place({{120, 10}, {20, 90}}), "0 120") << "they are of two classes";
}

TEST(RectanglePacker, ThenStandsStripsInTheUpperHalfUntilItLeadsTooFar) {
  EXPECT_EQ(last_place(full_side_lane, {{66, 200}}), "250 500");
  EXPECT_EQ(last_place(full_side_lane, {{66, 200}, {200, 66}}), "250 750 rotated");
  EXPECT_EQ(last_place(full_side_lane, {{66, 200}, {66, 200}, {1, 200}}), "316 500");
  EXPECT_EQ(last_place(full_side_lane, {{67, 200}, {67, 200}, {1, 200}}), "250 0");
  EXPECT_EQ(last_place(full_side_lane, {{120, 10}, {20, 91}}), "250 510 rotated");
}

TEST(RectanglePacker, StandsMediumPiecesInTheLowerHalfUntilItLeadsTooFar) {
  EXPECT_EQ(last_place({{54, 251}, {500, 1}}), "304 0 rotated");
  EXPECT_EQ(last_place({{55, 251}, {1, 500}}), "250 500");
}

TEST(RectanglePacker, StandsLargePiecesFromTheRight) {
  EXPECT_EQ(last_place({{501, 10}, {20, 1000}}), "970 0");
  EXPECT_EQ(last_place({{1000, 1000}}), "0 0");
  EXPECT_EQ(last_place({{1, 1}, {750, 1000}}), "250 0");
  EXPECT_EQ(last_place({{1, 1}, {751, 1000}}), "refused");
  EXPECT_EQ(last_place({{751, 1000}, {1, 1}}), "refused");
}

TEST(RectanglePacker, UsesTheMultipleOfFourWithinItsContainer) {
  EXPECT_EQ(Rectangles({15}).side(), Length{12});
  EXPECT_EQ(Rectangles({15}).place({1}, {13}).refusal, Refusal::bad_side);
  EXPECT_EQ(Rectangles({15}).place({0}, {1}).refusal, Refusal::bad_side);
  EXPECT_TRUE(Rectangles({4}).place({1}, {1}));
  EXPECT_THROW(Rectangles({3}), std::invalid_argument);
}

TEST(RectanglePacker, IsUnchangedByARefusalAndDoesNotAllocate) {
  std::mt19937_64 random(1);
  const auto any_side = [&] { return Length{1 + static_cast<std::int64_t>(random() >> (2 + random() % 8))}; };
  Rectangles sent_everything({std::numeric_limits<std::int64_t>::max()});
  const Rectangles fresh = sent_everything;
  const std::size_t before = allocations();
  int refusals = 0;
  for (int round = 0; round < 100; ++round, sent_everything.reset()) {
    Rectangles spared = fresh;
    for (int i = 0; i < 500; ++i) {
      const Length width = any_side();
      const Length height = any_side();
      const RectanglePlacement at = sent_everything.place(width, height);
      refusals += at ? 0 : 1;
      ASSERT_TRUE(!at || at == spared.place(width, height));
    }
  }
  EXPECT_EQ(allocations(), before);
  EXPECT_GT(refusals, 1000);
}

TEST(Rectangles, OpensNoColumnForAPieceWithABadSide) {
  bool new_column = true;
  EXPECT_FALSE(Rectangles(Length{64}).place({0}, {1}, new_column));
  EXPECT_FALSE(new_column);
}

}  // namespace
}  // namespace squarecheck
