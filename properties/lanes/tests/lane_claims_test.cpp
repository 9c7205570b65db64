#include <gtest/gtest.h>

#include "adversaries/lanes/descriptor.hpp"
#include "properties/tests/pinned.hpp"
#include "properties/tests/scripted.hpp"
#include "properties/trial/trial.hpp"

namespace squarecheck::lanes {
namespace {

std::optional<std::int64_t> margin_of(const char* id, const std::vector<Step>& trace) {
  return scripted_margin(descriptor(), id, trace);
}

TEST(LaneClaims, HaveTheMarginsThatTheyState) {
  // S + D - T/8 = 0.04 + 0.0304 - 0.1, and so on.
  EXPECT_EQ(margin_of("strips-pay", {placed_at(2000, 6000, 0)}), -29'600);
  EXPECT_EQ(margin_of("strips-pay", {placed_at(2000, 0, 0)}), 45'400);
  EXPECT_EQ(margin_of("lane-0-fills", {placed_at(2000, 0, 0)}), std::nullopt);
  EXPECT_EQ(margin_of("lane-0-fills", {placed_at(2000, 0, 2500)}), 45'400 - 109'375);
  EXPECT_EQ(margin_of("top-is-level", {placed_at(2000, 0, 2500)}), std::nullopt);
  EXPECT_EQ(margin_of("top-is-level", {placed_at(2000, 0, 5000)}), 45'400 - 9'375);
  EXPECT_EQ(margin_of("top-is-level", {placed_at(2000, 4000, 7500)}), -4'600 - 59'375);
  EXPECT_EQ(margin_of("bound", {refused_side(5000)}), 250'000 - 418'000);
}

TEST(LaneClaims, ArePinned) { expect_pinned(descriptor(), "properties/lanes/tests"); }

TEST(LaneClaims, TheRulesAllowOneAnswerOnly) {
  const auto follows = [](const std::vector<Step>& trace) {
    Subject subject(descriptor());
    const Claim& rules = subject.catalog().named("rules");
    return !scripted_trial(subject, rules.bit, trace).violates(rules);
  };
  EXPECT_TRUE(follows({placed_at(2000, 0, 0), placed_at(6000, 4000, 0), refused_side(6000)}));
  EXPECT_FALSE(follows({placed_at(2000, 1, 0)}));
  EXPECT_FALSE(follows({placed_at(2000, 0, 2500)}));
  EXPECT_FALSE(follows({placed_at(1250, 0, 0)})) << "it did not say that it opened a column";
  EXPECT_FALSE(follows({placed_at(6000, 4000, 0), refused_side(4000)}));
  EXPECT_FALSE(follows({placed_at(6000, 4000, 0), placed_at(6000, 0, 4000)}));
}

}  // namespace
}  // namespace squarecheck::lanes
