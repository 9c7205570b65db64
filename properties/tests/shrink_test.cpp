#include "properties/judge/shrink.hpp"

#include <gtest/gtest.h>

#include "properties/tests/sides.hpp"

namespace squarecheck {
namespace {

TEST(Simpler, MeansFewerSquaresThenFewerSidesThenShorterDecimals) {
  EXPECT_TRUE(simpler(runs({{1234, 1}, {4321, 1}}), runs({{1000, 3}}), {}));
  EXPECT_TRUE(simpler(runs({{1234, 2}}), runs({{1000, 1}, {2000, 1}}), {}));
  EXPECT_TRUE(simpler(runs({{1200, 2}}), runs({{1230, 2}}), {}));
  EXPECT_FALSE(simpler(runs({{1200, 2}}), runs({{1300, 2}}), {}));
}

TEST(Shrink, KeepsTheSameClaimFailing) {
  Trial trial{Subject{}};
  const Sides failing = runs({{3, 9}, {419, 3}, {2507, 1}, {421, 3}, {1929, 1}, {1500, 2}});
  const auto shrunk = [&](std::string_view claim) {
    const FailureTest fails = violation_of(trial, claim_named(claim).parts.front());
    EXPECT_TRUE(fails(failing));
    Sides sides = shrink(failing, {}, fails, 1'000'000);
    EXPECT_TRUE(fails(sides));
    return sides;
  };
  EXPECT_EQ(sequence_text(shrunk("lemma-8"), {}), "0.042*6 0.193");
  EXPECT_EQ(shrunk("lemma-12").size(), 8U);  // It needs its medium square.
}

TEST(Shrink, StopsAtItsStepLimit) {
  std::size_t squares = 0;
  const FailureTest fails = [&](const Sides& sides) {
    squares += sides.size();
    return sides.size() == 500 ? std::optional(sides.size()) : std::nullopt;
  };
  EXPECT_EQ(shrink(runs({{1, 500}}), {}, fails, 2'000).size(), 500U);
  EXPECT_LE(squares, 2'500U);
}

}  // namespace
}  // namespace squarecheck
