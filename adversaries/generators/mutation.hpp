// The small changes to a recipe that the search and the fuzzer make.
#pragma once

#include "adversaries/generators/distribution.hpp"

namespace squarecheck {

inline constexpr std::size_t most_moves = 40;

/// Changes one thing about a recipe, or a few.
void mutate(Recipe& recipe, Random& random, const MoveDistribution& mix);

}  // namespace squarecheck
