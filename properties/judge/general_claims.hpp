// The claims that can be made about any packer, judged from a finished trace. Geometry has a file of its own.
#pragma once

#include "properties/subject/subject.hpp"

namespace squarecheck {

struct Trace {
  const Subject& subject;
  std::span<const Step> steps;
  const Occupancy& occupancy;  ///< After all the steps.
};

/// Opening a second page counts as a refusal. A piece that the sheet owes no place does not count at all.
void judge_guarantee(const Trace& trace, AfterRefusal after_refusal, Scorecard& card);

void judge_empty_sheet(const Trace& trace, Scorecard& card);

/// Asks `packer` what a fresh sheet takes, which resets it.
void judge_space_returns(const Trace& trace, Packer& packer, Scorecard& card);

}  // namespace squarecheck
