// That the small and very small squares cover their credit, less D.
//
// The accounts credit a new column of width h with h/8. The balance of a class is its true area less its
// credit, so S is the strips' credit plus all the balances, and no balance is far below zero.
#pragma once

#include "properties/proofs/lanes/moves.hpp"

namespace squarecheck::lanes {

/// S: the true area of the small and very small squares.
inline z3::expr true_small_area() { return proof::variable("S"); }

/// What `add_deficit` shows of S, of the state and of the classes' balances.
z3::expr balances_hold(const State& s);

/// The lower bound on S that follows: the strips' credit less D, and never less than the small squares.
z3::expr least_small_area(const State& s);

void add_deficit(proof::Obligations& all, const Moves& moves, const proof::Dependents& claims);

}  // namespace squarecheck::lanes
