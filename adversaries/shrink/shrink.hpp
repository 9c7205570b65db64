// Makes a failing case simple enough to check by hand.
#pragma once

#include <functional>

#include "properties/trial/trial.hpp"

namespace squarecheck {

/// If a case fails, the part of it that was sent until then.
using FailureTest = std::function<std::optional<TestCase>(const TestCase&)>;

/// Fails where `trial` violates this part of a claim, so that one fault never shrinks into another.
FailureTest violation_of(Trial& trial, std::size_t part);

/// The simplest failing case that local changes to `failing` lead to. The sheet changes only if the subject's
/// varies. It stops once the cases that it has tried hold `step_limit` events in all, at the
/// supervisor's deadline, or when `fails` throws Abandoned.
TestCase shrink(TestCase failing, const Subject& subject, const FailureTest& fails, std::uint64_t step_limit);

}  // namespace squarecheck
