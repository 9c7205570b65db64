#pragma once

#include "adversaries/search/objective.hpp"

namespace squarecheck {

/// One restart of simulated annealing over recipes. It takes `steps` steps, and gives the best that it saw.
/// That one's recipe is left in `start`, and the objective stays confined to the niche. If it is stopped,
/// `steps` becomes the count that it took.
std::optional<Found> anneal(Objective& objective, Start& start, Random& random, std::uint64_t& steps,
                            const Stop& stop = nullptr);

}  // namespace squarecheck
