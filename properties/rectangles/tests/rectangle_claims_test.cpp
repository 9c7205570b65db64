#include <gtest/gtest.h>

#include "adversaries/rectangles/descriptor.hpp"
#include "properties/tests/pinned.hpp"
#include "properties/tests/scripted.hpp"
#include "properties/trial/trial.hpp"

namespace squarecheck::rectangles {
namespace {

Step box_at(std::int64_t width, std::int64_t height, std::int64_t x, std::int64_t y, bool rotated = false) {
  Step step(Size{ten_thousandths(width), ten_thousandths(height)}, {ten_thousandths(x), ten_thousandths(y)});
  step.rotated = rotated;
  return step;
}

std::optional<std::int64_t> millionths(const char* id, const std::vector<Step>& trace, std::size_t part = 0) {
  return scripted_margin(descriptor(), id, trace, part);
}

TEST(RectangleClaims, HaveTheMarginsThatTheyState) {
  // S + D - 0.12 T = 0.02 + 0.0393 - 0.012, and so on.
  EXPECT_EQ(millionths("strips-pay", {box_at(2000, 1000, 0, 0)}), 47'300);
  EXPECT_EQ(millionths("strips-pay", std::vector(3, box_at(1000, 1, 2500, 0))), 30 + 39'300 - 43'200);
  EXPECT_EQ(millionths("three-lanes-pay", {box_at(2000, 1000, 0, 0)}), std::nullopt);
  EXPECT_EQ(millionths("three-lanes-pay", {box_at(1000, 2000, 2500, 0)}, 0), 20'000 - 66'300 - 12'000);
  EXPECT_EQ(millionths("three-lanes-pay", {box_at(1000, 2000, 2500, 0)}, 1), 20'000 - 59'820 - 24'000);
  EXPECT_EQ(millionths("room-is-left", {box_at(1000, 3000, 8000, 0)}), 30'000 + 50'000 - 295'000);
  EXPECT_EQ(millionths("bound", {refused_side(5000)}), 250'000 - 295'000);
}

TEST(RectangleClaims, ArePinned) { expect_pinned(descriptor(), "properties/rectangles/tests"); }

TEST(RectangleClaims, TheRulesAllowOneAnswerOnly) {
  const auto follows = [](const std::vector<Step>& trace) {
    Subject subject(descriptor());
    const Claim& rules = subject.catalog().named("rules");
    return !scripted_trial(subject, rules.bit, trace).violates(rules);
  };
  EXPECT_TRUE(follows({box_at(1000, 2000, 0, 0, true), box_at(1000, 3000, 2500, 0), refused_side(7000)}));
  EXPECT_FALSE(follows({box_at(1000, 2000, 0, 0)}));
  EXPECT_FALSE(follows({box_at(1000, 3000, 2500, 5000)}));
  EXPECT_FALSE(follows({box_at(100, 1000, 0, 0)})) << "it did not say that it opened a column";
  EXPECT_FALSE(follows({box_at(1000, 3000, 2500, 0), refused_side(6500)}));
}

TEST(RectangleClaims, ForeseeTheCheapestRefusal) {
  Subject subject(descriptor());
  subject.units = Units::of_pixels(36);
  Trial trial(subject);
  Trial again(subject);
  for (std::uint64_t number = 0; number < 40; ++number) {
    Random random(1, number);
    play_generated(trial, random, {12});
    if (trial.refused()) continue;
    Area least = subject.whole() * 2;
    for (Length length = eps; length <= trial.side(); length += eps) {
      for (Length thickness = eps; thickness <= length && thickness * length < least; thickness += eps) {
        TestCase longer = trial.sent();
        longer.events.emplace_back(Size{thickness, length});
        again.run(longer);
        if (again.refused()) least = thickness * length;
      }
    }
    const Size foreseen = trial.aims()->cheapest_refused(group::all);
    EXPECT_TRUE((foreseen == Size{} ? subject.whole() * 2 : foreseen.area()) == least) << number;
  }
}

}  // namespace
}  // namespace squarecheck::rectangles
