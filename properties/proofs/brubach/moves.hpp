// Everything that the rules can do with one square, as formulas about the state before it and the state
// after.
#pragma once

#include "engine/base/size_group.hpp"
#include "properties/proofs/brubach/state.hpp"
#include "properties/proofs/transition.hpp"

namespace squarecheck::brubach {

struct Move {
  std::string name;
  Groups group;
  Shelf shelf;  ///< `none` for a refusal, `buffer` for a square that its open column takes.
  z3::expr made;

  [[nodiscard]] bool refused() const { return shelf == Shelf::none; }
};

struct Moves : proof::Transition<State> {
  Moves(const SymbolicRules& rules, const Containers& containers);

  z3::expr q = proof::variable("q");  ///< The square's side, or for a very small one the width of its class.
  z3::expr q_squared = proof::variable("q_squared");

  std::vector<Move> all;
  z3::expr stray = proof::truth(false);  ///< The square goes where none of its group should.
};

}  // namespace squarecheck::brubach
