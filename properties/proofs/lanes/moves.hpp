// Everything that the rules can do with one square, as formulas about the state before it and the state
// after.
#pragma once

#include "properties/proofs/lanes/state.hpp"
#include "properties/proofs/moves.hpp"

namespace squarecheck::lanes {

using proof::Move;

struct Moves : proof::MoveList<State> {
  Moves(const SymbolicRules& rules, const Plan& plan);

  /// The square's side, or for a very small one the width of its class.
  Symbol q{proof::variable("q"), proof::variable("q_squared")};
};

}  // namespace squarecheck::lanes
