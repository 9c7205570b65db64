// Where the restarts of a search begin.
#pragma once

#include <functional>

#include "adversaries/search/objective.hpp"
#include "properties/support/random.hpp"

namespace squarecheck {

/// Says whether to give up early. Null for never.
using Stop = std::function<bool()>;

struct Start {
  Niche niche;
  Recipe recipe;
};

/// A random niche of the objective's goal. Its recipe is made of what has been learned, or else empty.
Start cold_start(Objective& objective, Random& random, const Stop& stop = nullptr);

/// For a black box, the same recipe may do better if it leaves room for another last piece.
Start warm_start(Objective& objective, const Start& elite, Random& random, const Stop& stop);

/// The start that sends a black box these events, of which the last is refused. Its niche is `near`, widened
/// to `groups`. Nothing if they free pieces, or have too many runs for a recipe.
std::optional<Start> start_at(const Events& events, const Niche& near, Groups groups);

}  // namespace squarecheck
