#pragma once

#include "adversaries/search/objective.hpp"

namespace squarecheck {

/// Lowers a margin by moving concrete sides, in halving strides down to one grid unit, for at most `steps`
/// tries.
Found polish(Objective& objective, Found found, std::uint64_t steps);

}  // namespace squarecheck
