#pragma once

#include "adversaries/search/objective.hpp"
#include "properties/random.hpp"

namespace squarecheck {

/// Lowers a margin by moving concrete sides, in halving strides down to one grid unit, for at most `steps`
/// tries or until `stop` says so.
Found polish(Objective& objective, Found found, Random& random, std::uint64_t steps,
             const std::function<bool()>& stop = nullptr);

}  // namespace squarecheck
