// Everything that the rules can do with one square, as formulas about the state before it and the state
// after.
#pragma once

#include "properties/lanes/proof/state.hpp"
#include "properties/symbolic/transition.hpp"

namespace squarecheck::lanes {

struct Move {
  std::string name;
  bool very_small, stacked, refused;
  z3::expr made;
};

struct Moves : proof::Transition<State> {
  Moves(const SymbolicRules& rules, const Plan& plan);

  /// The square's side, or for a very small one the width of its class.
  Symbol q{proof::variable("q"), proof::variable("q_squared")};

  std::vector<Move> all;
  z3::expr unfollowed = proof::truth(false);  ///< The square takes a path that no move has.
};

}  // namespace squarecheck::lanes
