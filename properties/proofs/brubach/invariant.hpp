// The inductive invariants. docs/paper/proof.md gives each clause in words.
#pragma once

#include "properties/proofs/brubach/state.hpp"

namespace squarecheck::brubach {

/// The order of the frontiers, and what each shelf holds. It is true under any settings.
z3::expr shape(const Plan& plan, const State& s);

/// What the squares have paid for the ground that they took. It needs `shape`.
z3::expr accounts(const Plan& plan, const State& s);

}  // namespace squarecheck::brubach
