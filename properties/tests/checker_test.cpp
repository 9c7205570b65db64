#include "checker/checker.hpp"

#include <gtest/gtest.h>

#include "engine/base/plain_checker.hpp"
#include "engine/base/random.hpp"

namespace squarecheck::checker {
namespace {

std::optional<Fault> fault_of(std::initializer_list<Box> boxes) { return first_fault(boxes, 10, 10); }
Fault alone(FaultKind kind) { return {kind, 0, 0, {}}; }

TEST(Checker, LetsBoxesTouchEachOtherAndTheWalls) {
  EXPECT_FALSE(fault_of({{0, 0, 5, 5}, {5, 0, 5, 5}, {0, 5, 5, 5}, {5, 5, 5, 5}}));
  EXPECT_FALSE(fault_of({}));
}

TEST(Checker, FindsEqualNestedCrossingAndOneUnitOverlaps) {
  const auto overlap = [](Box shared) { return Fault{FaultKind::overlap, 1, 0, shared}; };
  EXPECT_EQ(fault_of({{0, 0, 4, 4}, {0, 0, 4, 4}}), overlap({0, 0, 4, 4}));
  EXPECT_EQ(fault_of({{0, 0, 9, 9}, {3, 3, 1, 1}}), overlap({3, 3, 1, 1}));
  EXPECT_EQ(fault_of({{3, 3, 1, 1}, {0, 0, 9, 9}}), overlap({3, 3, 1, 1}));
  EXPECT_EQ(fault_of({{0, 4, 9, 1}, {4, 0, 1, 9}}), overlap({4, 4, 1, 1}));
  EXPECT_EQ(fault_of({{0, 0, 5, 5}, {4, 4, 5, 5}}), overlap({4, 4, 1, 1}));
}

TEST(Checker, SeesOneUnitAmongHugeCoordinates) {
  constexpr std::int64_t half = INT64_MAX / 2;
  const std::vector<Box> boxes{{0, 0, half, half}, {half - 1, 0, half, half}};
  EXPECT_EQ(first_fault(boxes, INT64_MAX, INT64_MAX),
            (Fault{FaultKind::overlap, 1, 0, {half - 1, 0, 1, half}}));
}

TEST(Checker, RejectsZeroNegativeOutsideAndOverflowingBoxes) {
  EXPECT_EQ(fault_of({{1, 1, 0, 1}}), alone(FaultKind::empty));
  EXPECT_EQ(fault_of({{1, 1, 1, 0}}), alone(FaultKind::empty));
  EXPECT_EQ(fault_of({{5, 5, -2, -2}}), alone(FaultKind::empty));
  EXPECT_EQ(fault_of({{-1, 0, 2, 2}}), alone(FaultKind::outside));
  EXPECT_EQ(fault_of({{0, 9, 2, 2}}), alone(FaultKind::outside));
  EXPECT_EQ(fault_of({{INT64_MAX, 0, INT64_MAX, 1}}), alone(FaultKind::outside));
  EXPECT_EQ(fault_of({{0, INT64_MAX, 1, INT64_MAX}}), alone(FaultKind::outside));
  EXPECT_EQ(fault_of({{1, 0, INT64_MAX, 1}}), alone(FaultKind::outside));
  EXPECT_EQ(fault_of({{0, 1, 1, INT64_MAX}}), alone(FaultKind::outside));
  EXPECT_EQ(fault_of({{INT64_MIN, INT64_MIN, 1, 1}}), alone(FaultKind::outside));
}

TEST(Checker, NamesTheSameFirstFaultAsPlainComparisons) {
  Random random(1);
  const auto below = [&](std::int64_t n) {
    return static_cast<std::int64_t>(random.below(static_cast<std::uint64_t>(n)));
  };
  std::array<int, 2> valid_or_not{};
  for (int round = 0; round < 30'000; ++round) {
    const std::int64_t side = 2 + below(round % 100 == 0 ? 3000 : 60);
    std::vector<Box> boxes(random.any_magnitude(round % 100 == 0 ? 10 : 5));
    for (Box& box : boxes) box = {below(side), below(side), 1 + below(6), 1 + below(6)};
    if (random.one_in(8)) boxes[random.below(boxes.size())].width = below(side + 9) - 1;
    const std::optional<Fault> expected = plain_first_fault(boxes, side + 6, side + 6);
    ASSERT_EQ(first_fault(boxes, side + 6, side + 6), expected) << "round " << round;
    ++valid_or_not.at(expected ? 1 : 0);
  }
  EXPECT_GT(std::min(valid_or_not[0], valid_or_not[1]), 5000);
}

TEST(Checker, FindsAnOverlapOfTwoBoxesWithManyOthersBetweenThemInHeight) {
  for (const std::int64_t between : {63, 64, 5000, 300'000}) {
    for (const std::int64_t tall_x : {0, 1}) {
      std::vector<Box> boxes{{tall_x, 0, 2, between + 2}};
      for (std::int64_t y = 1; y <= between; ++y) boxes.push_back({5, y, 1, 1});
      boxes.push_back({1 - tall_x, between + 1, 2, 1});
      EXPECT_EQ(first_fault(boxes, 6, between + 2).value_or(Fault{}).index, boxes.size() - 1) << between;
    }
  }
}

TEST(Checker, FindsOneOverlapAmongVeryManyBoxes) {
  std::vector<Box> boxes;
  for (std::int64_t i = 0; i < 90'000; ++i) boxes.push_back({i % 300 * 2, i / 300 * 2, 2, 2});
  EXPECT_FALSE(first_fault(boxes, 600, 600));
  boxes[70'000].width = 3;
  EXPECT_EQ(first_fault(boxes, 600, 600), (Fault{FaultKind::overlap, 70'001, 70'000, {202, 466, 1, 2}}));
}

}  // namespace
}  // namespace squarecheck::checker
