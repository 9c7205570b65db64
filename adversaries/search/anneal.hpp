#pragma once

#include <atomic>

#include "adversaries/search/objective.hpp"
#include "properties/random.hpp"

namespace squarecheck {

/// Where a restart begins.
struct Start {
  Niche niche;
  Recipe recipe;
};

/// The empty recipe, in a random niche of the objective's goal.
Start cold_start(const Objective& objective, Random& random);

/// One restart of simulated annealing over recipes. It tries `steps` recipes, or fewer if `stop` is set
/// meanwhile, and gives the best that it saw. That one's recipe is left in `start`, and the objective stays
/// confined to the niche.
std::optional<Found> anneal(Objective& objective, Start& start, Random& random, std::uint64_t steps,
                            const std::atomic<bool>* stop = nullptr);

}  // namespace squarecheck
