// The inductive invariants. docs/paper/rectangles.md gives each clause in words.
#pragma once

#include "properties/proofs/rectangles/state.hpp"

namespace squarecheck::rectangles {

/// The order of the frontiers. It holds at any area.
z3::expr shape(const State& s);
/// What the pieces have paid for the ground that they took. It needs `shape`, and holds within the budget.
z3::expr accounts(const z3::expr& budget, const State& s);

}  // namespace squarecheck::rectangles
