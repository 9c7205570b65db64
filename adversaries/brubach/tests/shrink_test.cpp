#include "adversaries/shrink/shrink.hpp"
#include "properties/brubach/tests/paper.hpp"

#include <gtest/gtest.h>

#include "adversaries/shrink/simpler.hpp"
#include "properties/tests/sides.hpp"

namespace squarecheck::brubach {
namespace {

bool simpler(const Events& a, const Events& b) {
  return is_simpler({unit_side, a}, {unit_side, b}, paper(), Simpler::shorter_decimals);
}

TEST(Simpler, MeansFewerSquaresThenFewerSidesThenShorterDecimals) {
  EXPECT_TRUE(simpler(runs({{1234, 1}, {4321, 1}}), runs({{1000, 3}})));
  EXPECT_TRUE(simpler(runs({{1234, 2}}), runs({{1000, 1}, {2000, 1}})));
  EXPECT_TRUE(simpler(runs({{1200, 2}}), runs({{1230, 2}})));
  EXPECT_FALSE(simpler(runs({{1200, 2}}), runs({{1300, 2}})));
}

TEST(Shrink, KeepsTheSameClaimFailing) {
  Trial trial{paper()};
  const TestCase failing{unit_side, runs({{3, 9}, {419, 3}, {2507, 1}, {421, 3}, {1929, 1}, {1500, 2}})};
  const auto shrunk = [&](std::string_view claim) {
    const FailureTest fails = violation_of(trial, claim_named(claim).parts.front());
    EXPECT_TRUE(fails(failing));
    TestCase sides = shrink(failing, paper(), fails, 1'000'000);
    EXPECT_TRUE(fails(sides));
    return sides.events;
  };
  EXPECT_EQ(sequence_text(shrunk("lemma-8"), {}), "0.042*6 0.193");
  EXPECT_EQ(shrunk("lemma-12").size(), 8U);  // It needs its medium square.
}

TEST(Shrink, StopsAtItsStepLimit) {
  std::size_t squares = 0;
  const FailureTest fails = [&](const TestCase& given) {
    squares += given.events.size();
    return given.events.size() == 500 ? std::optional(given) : std::nullopt;
  };
  EXPECT_EQ(shrink({unit_side, runs({{1, 500}})}, paper(), fails, 2'000).events.size(), 500U);
  EXPECT_LE(squares, 2'500U);
}

}  // namespace
}  // namespace squarecheck::brubach
