// That the side lane can be moved without cutting a piece.
#pragma once

#include "properties/proofs/obligation.hpp"

namespace squarecheck::rectangles {

/// What begins at `x` lies within the side lane, or clear of it.
inline z3::expr keeps_to_one_side(const z3::expr& x, const z3::expr& width) {
  return x >= proof::number(1, 4) || x + width <= proof::number(1, 4);
}

/// That each piece within the budget does so. It rests on the invariants of `argument`.
void add_none_across_the_side_lane(proof::Obligations& all, const Subject& subject);

}  // namespace squarecheck::rectangles
