// What the proof assumes about the code around the rules. The model is made of the same.
#pragma once

#include "properties/proofs/comparison.hpp"
#include "properties/proofs/members.hpp"
#include "squarecheck/lanes.hpp"

namespace squarecheck::lanes {

/// `share(ratio)` is that share of the container's side.
template <class L, class Share>
detail::LanePlan<L> assumed_plan(const Share& share, Ratio park) {
  static_assert(proof::member_count<detail::LanePlan<L>>() == 3, "say here what the new member holds");
  const auto quarters = [&](std::int64_t n) { return share(Ratio::percent(25 * n)); };
  return {
      quarters(4), {{quarters(0), quarters(1), quarters(2), quarters(3)}}, detail::Threshold<L>(share(park))};
}

inline Ratio park_of(const Subject& subject) { return {subject.settings.front()}; }

struct SymbolicRules;
proof::Models models(const SymbolicRules& symbolic);

}  // namespace squarecheck::lanes
