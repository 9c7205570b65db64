// Changes to a recipe's long runs and motifs, which is where a black box's worst cases spend their area.
#pragma once

#include "adversaries/generators/distribution.hpp"

namespace squarecheck {

/// Cuts one long run or motif in two and puts an intruder between, or now and then anywhere else. Half the
/// time an earlier intruder is taken out first, so that it moves or gives way to another.
void break_in(Recipe& recipe, Random& random, const MoveDistribution& mix);

/// Makes the run or motif that ends at `last`, and goes on until the area is spent, of other pieces.
void change_filling(Recipe& recipe, Recipe::iterator last, Random& random, const MoveDistribution& mix);

}  // namespace squarecheck
