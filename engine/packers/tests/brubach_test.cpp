#include "squarecheck/brubach.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <fstream>
#include <random>

namespace squarecheck {
namespace {

Length decimal(const std::string& text) {
  const std::string places = text == "0" ? "" : text.substr(2);
  return {std::stoll(places + std::string(18 - places.size(), '0'))};
}

Length any_side(std::mt19937_64& random, Length container) {
  const auto longest = static_cast<std::uint64_t>(container.units) >> (random() % 7);
  return {1 + static_cast<std::int64_t>(random() % std::max<std::uint64_t>(longest, 1))};
}

class WorkedCase : public ::testing::TestWithParam<const char*> {};

TEST_P(WorkedCase, IsReproducedToTheDigit) {
  std::ifstream file(std::string(SOURCE_DIR "/engine/packers/tests/cases/") + GetParam() + ".csv");
  std::string side;
  std::string x;
  std::string y;
  ASSERT_TRUE(std::getline(file, side));
  Brubach packer;
  int rows = 0;
  for (; std::getline(file, side, ',') && std::getline(file, x, ',') && std::getline(file, y); ++rows) {
    const Placement at = packer.place(decimal(side));
    ASSERT_TRUE(at) << side;
    EXPECT_EQ(at.x.units, decimal(x).units) << "row " << rows;
    EXPECT_EQ(at.y.units, decimal(y).units) << "row " << rows;
  }
  EXPECT_GE(rows, 5);
}

INSTANTIATE_TEST_SUITE_P(Brubach, WorkedCase,
                         ::testing::Values("column-in-b0", "every-shelf", "large-last", "six-mediums",
                                           "top-pair"));

TEST(Brubach, GivesAReasonWithEachRefusal) {
  const auto last_refusal = [](std::initializer_list<std::int64_t> first, std::int64_t repeated) {
    Brubach packer({1000});
    for (const std::int64_t side : first) EXPECT_TRUE(packer.place({side}));
    Placement at;
    while (at) at = packer.place({repeated});
    return at.refusal;
  };
  EXPECT_EQ(last_refusal({}, 0), Refusal::bad_side);
  EXPECT_EQ(last_refusal({}, -1), Refusal::bad_side);
  EXPECT_EQ(last_refusal({}, 1001), Refusal::bad_side);
  EXPECT_EQ(last_refusal({}, 200), Refusal::no_room_for_small);
  EXPECT_EQ(last_refusal({}, 100), Refusal::no_room_for_column);
  EXPECT_EQ(last_refusal({}, 251), Refusal::no_room_for_medium);
  EXPECT_EQ(last_refusal({600}, 401), Refusal::medium_meets_large);
  EXPECT_EQ(last_refusal({}, 501), Refusal::corner_taken);
}

TEST(Brubach, ClosesNothingWithARefusal) {
  std::mt19937_64 random(1);
  int refusals = 0;
  for (int round = 0; round < 300; ++round) {
    Brubach sent_everything({4096});

    for (int i = 0; i < 200; ++i) {
      const Length side = any_side(random, {4096});
      Closings closed;
      const Placement at = sent_everything.place(side, closed);
      if (!at) {
        ++refusals;
        ASSERT_FALSE(closed.column || closed.b0 || closed.bottom_to_strips || closed.bottom_to_mediums);
      }
    }
  }
  EXPECT_GT(refusals, 1000);
}

TEST(Brubach, EachReadingOfTopRuleDiffersFromTheOthers) {
  std::vector<std::vector<Shelf>> traces;
  for (const TopRule rule : {TopRule::own_start, TopRule::frontier, TopRule::with_b0, TopRule::from_b0}) {
    std::mt19937_64 random(1);
    Settings settings;
    settings.top_rule = rule;
    std::vector<Shelf> trace;
    for (int round = 0; round < 100; ++round) {
      Brubach packer({1000}, settings);
      for (int i = 0; i < 30; ++i)
        trace.push_back(packer.place({60 + static_cast<int>(random() % 190)}).shelf);
    }
    EXPECT_EQ(std::count(traces.begin(), traces.end(), trace), 0);
    traces.push_back(trace);
  }
}

TEST(Layout, HasThePapersLengths) {
  const Layout layout(unit_side);
  EXPECT_EQ(layout.height(2), decimal("0.08875"));
  EXPECT_EQ(layout.height(4), decimal("0.03345875"));
  EXPECT_EQ(layout.p3_start(), decimal("0.3076875"));
  EXPECT_EQ(layout.p4_start().units / 10'000'000'000, 29'341'369);
  EXPECT_EQ(layout.height(layout.classes() - 1), eps);
}

TEST(Layout, FindsTheClassOnBothSidesOfEveryBorder) {
  for (const int percent : {40, 58, 80}) {
    for (const Length side : {Length{8}, Length{4096}, Length{80'008}, unit_side}) {
      const Ratio r = Ratio::percent(percent);
      const Layout layout(side, {r, r, r});
      for (std::size_t k = 0; k < layout.classes(); ++k) {
        ASSERT_EQ(layout.size_class(layout.height(k)), k);
        ASSERT_EQ(layout.size_class(layout.height(k + 1) + eps), k);
      }
    }
  }
}

TEST(Layout, UsesAMultipleOfEightAndRefusesWhatIsOutOfRange) {
  EXPECT_EQ(Layout({100}).side(), Length{96});
  EXPECT_THROW(Layout({7}), std::invalid_argument);
  EXPECT_THROW(Layout(unit_side, {Ratio::percent(81)}), std::invalid_argument);
}

TEST(FloorSqrt, IsExactAroundEverySquare) {
  std::mt19937_64 random(1);
  for (int i = 0; i < 100'000; ++i) {
    const Length side{1 + static_cast<std::int64_t>(random() >> (2 + random() % 62))};
    ASSERT_EQ(floor_sqrt(squared(side)), side);
    ASSERT_EQ(floor_sqrt(squared(side) - Area{1}), side - eps);
  }
}

}  // namespace
}  // namespace squarecheck
