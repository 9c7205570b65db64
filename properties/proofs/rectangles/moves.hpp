// Everything that the rules can do with one piece, as formulas about the state before it and the state after.
#pragma once

#include "properties/proofs/moves.hpp"
#include "properties/proofs/rectangles/state.hpp"

namespace squarecheck::rectangles {

using proof::Move;

/// The transition's `side` is the piece's thickness.
struct Moves : proof::MoveList<State> {
  Moves(const SymbolicRules& rules, const Plan& plan);

  z3::expr length = proof::variable("length");
  z3::expr upright = proof::flag("upright");
};

/// The moves know a piece's area only by linear bounds. These obligations show that the true area keeps them.
void add_area_bounds(proof::Obligations& all);

}  // namespace squarecheck::rectangles
