// What Brubach and Lanes both promise.
#include <gtest/gtest.h>

#include <random>

#include "engine/packers/tests/allocations.hpp"
#include "squarecheck/brubach.hpp"
#include "squarecheck/lanes.hpp"

namespace squarecheck {
namespace {

Length random_side(std::mt19937_64& random, Length container) {
  const auto longest = static_cast<std::uint64_t>(container.units) >> (random() % 7);
  return {1 + static_cast<std::int64_t>(random() % std::max<std::uint64_t>(longest, 1))};
}

template <class Packer>
class ShelfPacker : public ::testing::Test {};
using ShelfPackers = ::testing::Types<Brubach, Lanes>;
TYPED_TEST_SUITE(ShelfPacker, ShelfPackers, );

TYPED_TEST(ShelfPacker, IsUnchangedByARefusalAndEmptiedByAReset) {
  std::mt19937_64 random(1);
  int refusals = 0;
  TypeParam sent_everything({4096});
  for (int round = 0; round < 300; ++round, sent_everything.reset()) {
    TypeParam spared({4096});
    for (int i = 0; i < 200; ++i) {
      const Length side = random_side(random, {4096});
      const Placement at = sent_everything.place(side);
      refusals += at ? 0 : 1;
      ASSERT_TRUE(!at || at == spared.place(side));
    }
  }
  EXPECT_GT(refusals, 1000);
}

// The claims and the proofs only see the form that tells what was closed.
TYPED_TEST(ShelfPacker, AnswersAlikeWhetherOrNotItTellsWhatWasClosed) {
  std::mt19937_64 random(1);
  for (int round = 0; round < 300; ++round) {
    TypeParam plain({4096});
    TypeParam telling({4096});
    std::conditional_t<std::is_same_v<TypeParam, Lanes>, bool, Closings> closed{};
    for (int i = 0; i < 200; ++i) {
      const Length side = random_side(random, {4096});
      ASSERT_EQ(plain.place(side), telling.place(side, closed));
    }
  }
}

TYPED_TEST(ShelfPacker, NeitherPlacingNorCopyingAllocates) {
  std::mt19937_64 random(1);
  const std::size_t at_first = allocations();
  TypeParam packer({std::numeric_limits<std::int64_t>::max()});
  const std::size_t before = allocations();
  ASSERT_GT(before, at_first) << "allocations are not being counted";
  for (int i = 0; i < 10'000; ++i) {
    TypeParam probe = packer;
    const Length side = i % 100 == 0 ? eps : random_side(random, unit_side / 5);
    ASSERT_TRUE(probe.place(side) == packer.place(side));
  }
  EXPECT_EQ(allocations(), before);
}

TYPED_TEST(ShelfPacker, OnAnySideActsAsOnTheMultipleOfEightWithinIt) {
  std::mt19937_64 random(1);
  for (std::int64_t side = 8; side < 600; ++side) {
    TypeParam odd({side});
    TypeParam even({side / 8 * 8});
    for (int i = 0; i < 60; ++i) {
      const Length square = random_side(random, {side});
      ASSERT_EQ(odd.place(square), even.place(square)) << side;
    }
  }
}

// 81 is within 3/8 of 15^2, and the guarantee is not for that.
TYPED_TEST(ShelfPacker, RefusesASideOfNineOnFifteen) {
  EXPECT_EQ(TypeParam({15}).place({9}).refusal, Refusal::bad_side);
  EXPECT_EQ(TypeParam({15}).place({0}).refusal, Refusal::bad_side);
  EXPECT_TRUE(TypeParam({15}).place({4}));
  EXPECT_TRUE(TypeParam({8}).place({1}));
  EXPECT_THROW(TypeParam({7}), std::invalid_argument);
}

// On 1000: the last square's corner and shelf.
Placement last_of(std::initializer_list<std::int64_t> sides) {
  Lanes packer({1000});
  Placement at;
  for (const std::int64_t side : sides) at = packer.place({side});
  return at;
}

TEST(Lanes, PutsAStripInTheFirstLaneThatTakesIt) {
  EXPECT_EQ(last_of({250, 200}), (Placement{{250}, {0}, Shelf::p1}));
  EXPECT_EQ(last_of({250, 250, 250, 250, 216}), (Placement{{0}, {750}, Shelf::p4}));
  EXPECT_EQ(last_of({250, 250, 250, 250, 217}), (Placement{{0}, {250}, Shelf::p2}));
  EXPECT_EQ(last_of({250, 250, 250, 250, 216, 130}), (Placement{{0}, {500}, Shelf::p3}));
  EXPECT_EQ(last_of({500, 250, 250, 130}), (Placement{{0}, {250}, Shelf::p2}))
      << "a big square ends the parking";
  EXPECT_EQ(last_of({100, 110}), (Placement{{15}, {100}, Shelf::p1}));
}

TEST(Lanes, PutsABigSquareOnTheFloorOrElseInTheShorterRow) {
  EXPECT_EQ(last_of({300, 300}), (Placement{{400}, {0}, Shelf::bottom}));
  EXPECT_EQ(last_of({1000}), (Placement{{0}, {0}, Shelf::bottom}));
  EXPECT_EQ(last_of({250, 250, 250, 300}), (Placement{{700}, {700}, Shelf::top}));
  EXPECT_EQ(last_of({250, 250, 250, 300, 300}), (Placement{{700}, {250}, Shelf::bottom}));
  EXPECT_EQ(last_of({250, 250, 250, 400, 400}), (Placement{{200}, {600}, Shelf::top}));
  EXPECT_EQ(last_of({250, 250, 250, 251, 450, 301}), (Placement{{249}, {250}, Shelf::bottom}));
  EXPECT_EQ(last_of({501, 501}).refusal, Refusal::full);
  EXPECT_EQ(last_of({500, 500, 500, 500, 251}).refusal, Refusal::no_room_for_medium);
  EXPECT_EQ(last_of({1000, 250}).refusal, Refusal::no_room_for_small);
  EXPECT_EQ(last_of({1000, 125}).refusal, Refusal::no_room_for_column);
}

TEST(Lanes, TakesAParkFromZeroToAHalf) {
  EXPECT_EQ(Lanes({100}, {Ratio{}}).side(), Length{96});
  EXPECT_NO_THROW(Lanes(unit_side, {Ratio::percent(50)}));
  EXPECT_THROW(Lanes(unit_side, {Ratio::percent(51)}), std::invalid_argument);
  EXPECT_THROW(Lanes(unit_side, {Ratio{-1}}), std::invalid_argument);
}

}  // namespace
}  // namespace squarecheck
