#pragma once

#include <atomic>

#include "adversaries/search/objective.hpp"
#include "properties/random.hpp"

namespace squarecheck {

/// One restart of simulated annealing over recipes, from the empty recipe. It tries `steps` recipes, or fewer
/// if `stop` is set meanwhile, and gives the best that it saw.
std::optional<Found> anneal(Objective& objective, Random& random, std::uint64_t steps,
                            const std::atomic<bool>* stop = nullptr);

}  // namespace squarecheck
