// The claims that can be made about any packer, judged from a finished trace. Geometry has a file of its own.
#pragma once

#include <span>

#include "properties/subject/subject.hpp"

namespace squarecheck {

/// Opening a second page counts as a refusal. A piece that the sheet owes no place does not count at all.
void judge_guarantee(const Subject& subject, std::span<const Step> steps, AfterRefusal after_refusal,
                     Scorecard& card);

void judge_empty_sheet(const Subject& subject, Size sheet, std::span<const Step> steps, Scorecard& card);

/// Asks `packer` what a fresh sheet takes, which resets it.
void judge_space_returns(Packer& packer, Size sheet, std::span<const Step> steps, Scorecard& card);

}  // namespace squarecheck
