// The small changes to a recipe that the search and the fuzzer make.
#pragma once

#include "properties/recipes/vocabulary.hpp"

namespace squarecheck {

inline constexpr std::size_t most_moves = 40;

/// Changes one thing about a recipe, or a few.
void mutate(Recipe& recipe, Random& random, const Vocabulary& words);

/// A few of the run's squares, then one of its band that misses the gap or is somewhat larger, and that again
/// and again.
Recipe motif_from(const Move& run, Random& random);

}  // namespace squarecheck
