// squarecheck's properties as GoogleTest assertions:
//
//   TEST(Atlas, NeverOverlaps) { EXPECT_TRUE(squarecheck::places_validly<MyPacker>()); }
//   TEST(Atlas, TakesAQuarter) { EXPECT_TRUE(squarecheck::packs_up_to<MyPacker>({1, 4})); }
#pragma once

#include <gtest/gtest.h>

#include <iostream>

#include "squarecheck/own_packer.hpp"

namespace squarecheck {

namespace detail {
inline ::testing::AssertionResult unless(const std::optional<Counterexample>& found) {
  return found ? ::testing::AssertionFailure() << found->explanation : ::testing::AssertionSuccess();
}

/// GoogleTest prints no message for a success, and that is when it matters most what was not tested.
template <TestablePacker P>
::testing::AssertionResult none(std::optional<Share> budget, const TestPlan& plan) {
  const std::string sent = squarecheck::what_is_sent<P>();
  std::cout << "squarecheck " << sent << std::endl;
  const std::optional<Counterexample> found = squarecheck::find_counterexample<P>(budget, plan);
  if (found) return ::testing::AssertionFailure() << found->explanation;
  return ::testing::AssertionSuccess() << "no counterexample was found; " << sent;
}
}  // namespace detail

/// Every piece that P places is inside the sheet and overlaps no other.
template <TestablePacker P>
::testing::AssertionResult places_validly(const TestPlan& plan = {}) {
  return detail::none<P>(std::nullopt, plan);
}

/// The same over one long life, as `soak` has it.
template <TestablePacker P>
::testing::AssertionResult ages_well(const TestPlan& plan = {}) {
  return detail::unless(squarecheck::soak<P>(plan));
}

/// Both give the same answers to the plan's cases. They are sent the operations that both have.
template <TestablePacker New, TestablePacker Old>
::testing::AssertionResult answers_alike(const TestPlan& plan = {}) {
  return detail::unless(detail::compare(detail::own_type<New>(), detail::own_type<Old>(), plan, true));
}

/// Under each workload, or the plan's own, New fills the sheet no less than Old, to within half a point. What
/// cannot be settled fails too.
template <TestablePacker New, TestablePacker Old>
::testing::AssertionResult packs_no_worse(const TestPlan& plan = {}) {
  return detail::unless(detail::compare(detail::own_type<New>(), detail::own_type<Old>(), plan, false));
}

/// As `places_validly`, and P refuses no sequence whose area is within `budget`.
template <TestablePacker P>
::testing::AssertionResult packs_up_to(Share budget, const TestPlan& plan = {}) {
  return detail::none<P>(budget, plan);
}

}  // namespace squarecheck
