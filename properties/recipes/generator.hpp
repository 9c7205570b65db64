// Seeded recipes for campaigns, and the small changes to a recipe that the search and the fuzzer make.
#pragma once

#include "properties/random.hpp"
#include "properties/recipes/player.hpp"

namespace squarecheck {

/// A move with any aim, whose band lies in `groups`.
Move random_move(Random& random, Groups groups);

/// Plays and finishes one generated case. Each case first draws its own mix of size groups, bands, aims and
/// repeats, leaving most out: a fault that needs ten moves of one kind hides from an even mix.
/// Most cases spend the budget to its last unit; some go on until the packer refuses.
void play_generated(Trial& trial, Random& random);

/// Changes one thing about a recipe, or a few.
void mutate(Recipe& recipe, Random& random, Groups groups);

}  // namespace squarecheck
