// Makes a failing sequence simple enough to check by hand.
#pragma once

#include <functional>

#include "properties/judge/trial.hpp"

namespace squarecheck {

/// Fewer squares, then fewer distinct sides, then shorter decimals.
bool simpler(const Sides& a, const Sides& b, const Units& units);

/// Whether a sequence fails, and if so after how many squares.
using FailureTest = std::function<std::optional<std::size_t>(const Sides&)>;

/// Fails where `trial` violates this part of a claim, so that one fault never shrinks into another.
FailureTest violation_of(Trial& trial, std::size_t part);

/// The simplest failing sequence that local changes to `failing` lead to. It stops once the sequences that
/// it has tried hold `step_limit` squares in all.
Sides shrink(Sides failing, const Units& units, const FailureTest& fails, std::uint64_t step_limit);

}  // namespace squarecheck
