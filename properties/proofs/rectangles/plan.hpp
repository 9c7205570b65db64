// What the proof assumes about the code around the rules. The model is made of the same.
#pragma once

#include "properties/proofs/comparison.hpp"
#include "properties/proofs/members.hpp"
#include "squarecheck/rectangles.hpp"

namespace squarecheck::rectangles {

/// `share(ratio)` is that share of the container's side.
template <class L, class Share>
detail::RectanglePlan<L> assumed_plan(const Share& share) {
  static_assert(proof::member_count<detail::RectanglePlan<L>>() == 4, "say here what the new member holds");
  const auto quarters = [&](std::int64_t n) { return share(Ratio::percent(25 * n)); };
  return {quarters(4),
          {{quarters(0), quarters(1), quarters(2), quarters(3)}},
          detail::Threshold<L>(share(Rectangles::upper_lead)),
          detail::Threshold<L>(share(Rectangles::lower_lead))};
}

struct SymbolicRules;
proof::Models models(const SymbolicRules& symbolic);

}  // namespace squarecheck::rectangles
