// That the small and very small pieces cover their credit, less D.
//
// The accounts credit a new column of width h with r h. The balance of a class is its true area less its
// credit, so S is the credit plus all the balances. No balance falls below -r h, and the widths of all
// classes add up to at most D / r.
#pragma once

#include <span>

#include "properties/proofs/obligation.hpp"
#include "properties/proofs/rectangles/state.hpp"

namespace squarecheck::rectangles {

/// The lower bound on S that follows.
inline z3::expr least_small_area(const State& s) {
  return z3::max(s.ghost.credit.value - exactly(deficit), proof::number(0));
}

/// They hold of any packer that closes and stacks as `follows_column_rule` says. The last ratio repeats.
void add_deficit(proof::Obligations& all, std::span<const Ratio> class_ratios);

}  // namespace squarecheck::rectangles
