// The engine's own rules, instantiated for symbols.
#pragma once

#include "properties/proofs/answer.hpp"
#include "squarecheck/brubach.hpp"

namespace squarecheck::brubach {

using proof::Symbol;
using Plan = detail::Plan<Symbol>;
using Frontier = detail::Frontier<Symbol>;
using proof::Answer;
using proof::Column;

struct SymbolicRules : proof::ShelfRules<Plan, Frontier> {
  Column (*buffer)(Plan&, const Symbol& width, bool before_b0);

  template <class Rules>
  static SymbolicRules of() {
    return {ShelfRules::of<Rules>(), Rules::buffer};
  }
};

}  // namespace squarecheck::brubach
