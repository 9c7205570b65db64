// Everything that the rules can do with one square, as formulas about the state before it and the state
// after.
#pragma once

#include "properties/brubach/proof/state.hpp"
#include "properties/support/size_group.hpp"
#include "properties/symbolic/ground.hpp"

namespace squarecheck::brubach {

struct Move {
  std::string name;
  Groups group;
  Shelf shelf;  ///< `none` for a refusal, `buffer` for a square that its open column takes.
  z3::expr made;

  [[nodiscard]] bool refused() const { return shelf == Shelf::none; }
};

struct Moves {
  Moves(const SymbolicRules& rules, const Containers& containers);

  State before = State::any("");
  State after = State::any("_after");  ///< Its areas count the square even if it is refused.
  z3::expr q = proof::variable("q");   ///< The square's side, or for a very small one the width of its class.
  z3::expr q_squared = proof::variable("q_squared");
  z3::expr side = proof::variable("side");
  z3::expr x = proof::variable("x");
  z3::expr y = proof::variable("y");
  /// The width is that of the square's class if it has one.
  proof::OpenColumn column = proof::OpenColumn::any("column", proof::variable("width"), proof::number(1, 4));
  proof::OpenColumn column_after = proof::OpenColumn::any("column_after", column.width, column.length);

  std::vector<Move> all;
  z3::expr stray = proof::truth(false);  ///< The square goes where none of its group should.
};

}  // namespace squarecheck::brubach
