// Everything that the rules can do with one square, as formulas about the state before it and the state
// after.
#pragma once

#include "properties/lanes/proof/state.hpp"
#include "properties/symbolic/ground.hpp"

namespace squarecheck::lanes {

struct Move {
  std::string name;
  bool very_small, stacked, refused;
  z3::expr made;
};

struct Moves {
  Moves(const SymbolicRules& rules, const Plan& plan);

  State before = State::any("");
  State after = State::any("_after");  ///< Its credit counts the square even if it is refused.
  /// The square's side, or for a very small one the width of its class.
  Symbol q{proof::variable("q"), proof::variable("q_squared")};
  z3::expr side = proof::variable("side");
  z3::expr x = proof::variable("x");
  z3::expr y = proof::variable("y");
  /// The width is that of the square's class if it has one.
  proof::OpenColumn column = proof::OpenColumn::any("column", proof::variable("width"), proof::number(1, 4));
  proof::OpenColumn column_after = proof::OpenColumn::any("column_after", column.width, column.length);

  std::vector<Move> all;
  z3::expr unfollowed = proof::truth(false);  ///< The square takes a path that no move has.
};

}  // namespace squarecheck::lanes
