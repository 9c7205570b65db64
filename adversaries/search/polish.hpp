#pragma once

#include "adversaries/search/anneal.hpp"

namespace squarecheck {

/// Lowers a margin by moving concrete sides, in halving strides down to one grid unit, for at most `steps`
/// steps or until `stop` says so. A black box gets them anew, several times over, for as long as they pay.
Found polish(Objective& objective, Found found, Random& random, std::uint64_t steps,
             const Stop& stop = nullptr);

}  // namespace squarecheck
