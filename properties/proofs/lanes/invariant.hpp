// The inductive invariants. docs/paper/lanes.md gives each clause in words.
#pragma once

#include "properties/proofs/lanes/state.hpp"

namespace squarecheck::lanes {

/// The order of the frontiers. It holds at any area.
z3::expr shape(const State& s);

/// What the squares have paid for the ground that they took. It needs `shape`, and holds within the budget.
z3::expr accounts(const z3::expr& park, const State& s);

/// The first clause of `accounts`.
z3::expr credit_is_counted(const State& s);

}  // namespace squarecheck::lanes
