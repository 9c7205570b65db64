// The claims that can be made about any packer, judged from a finished trace. Geometry has a file of its own.
#pragma once

#include "properties/subject/subject.hpp"

namespace squarecheck {

struct Trace {
  const Subject& subject;
  std::span<const Step> steps;
  const Occupancy& occupancy;  ///< After all the steps.

  /// Whether the step offers a piece that the sheet would have room for, if it were empty.
  [[nodiscard]] bool is_owed_a_place(std::size_t step) const {
    return subject.capabilities.owes_a_place(steps[step].piece(), occupancy.before(step).sheet);
  }
};

/// Opening a second page counts as a refusal, and so does dropping a piece. A piece that the sheet owes no
/// place does not count at all.
void judge_guarantee(const Trace& trace, AfterRefusal after_refusal, Scorecard& card);

void judge_empty_sheet(const Trace& trace, Scorecard& card);

}  // namespace squarecheck
