// Everything that the rules can do with one piece, as formulas about the state before it and the state after.
#pragma once

#include <string>
#include <vector>

#include "properties/rectangles/proof/state.hpp"
#include "properties/symbolic/transition.hpp"

namespace squarecheck::rectangles {

struct Move {
  std::string name;
  bool very_small, stacked, refused;
  z3::expr made;
};

/// The transition's `side` is the piece's thickness.
struct Moves : proof::Transition<State> {
  Moves(const SymbolicRules& rules, const Plan& plan);

  z3::expr length = proof::variable("length");
  z3::expr upright = proof::flag("upright");
  std::vector<Move> all;
  z3::expr unfollowed = proof::truth(false);  ///< The piece takes a path that no move has.
};

/// The moves know a piece's area only by linear bounds. These obligations show that the true area keeps them.
void add_area_bounds(proof::Obligations& all);

}  // namespace squarecheck::rectangles
