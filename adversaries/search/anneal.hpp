#pragma once

#include "adversaries/search/objective.hpp"
#include "properties/support/random.hpp"

namespace squarecheck {

/// Says whether to give up early. Null for never.
using Stop = std::function<bool()>;

/// Where a restart begins.
struct Start {
  Niche niche;
  Recipe recipe;
};

/// A recipe of one move or none, in a random niche of the objective's goal.
Start cold_start(Objective& objective, Random& random);

/// One restart of simulated annealing over recipes. It takes `steps` steps, and gives the best that it saw.
/// That one's recipe is left in `start`, and the objective stays confined to the niche.
std::optional<Found> anneal(Objective& objective, Start& start, Random& random, std::uint64_t steps,
                            const Stop& stop = nullptr);

}  // namespace squarecheck
