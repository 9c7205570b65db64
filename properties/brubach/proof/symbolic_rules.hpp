// The engine's own rules, instantiated for symbols.
#pragma once

#include "properties/symbolic/answer.hpp"
#include "squarecheck/brubach.hpp"

namespace squarecheck::brubach {

using proof::Symbol;
using Plan = detail::Plan<Symbol>;
using Frontier = detail::Frontier<Symbol>;
using proof::Answer;
using proof::Column;

struct SymbolicRules {
  Column (*buffer)(Plan&, const Symbol& width, bool before_b0);
  Frontier (*empty)(const Plan&);
  Answer (*square)(const Plan&, Frontier&, const Symbol& side);
  Answer (*very_small)(const Plan&, Frontier&, Column&, const Symbol& width, const Symbol& side);

  /// `Rules` is `rules::Rules<Symbol>`, or in tests a changed copy of it.
  template <class Rules>
  static SymbolicRules of() {
    return {Rules::buffer, Rules::empty,
            [](const Plan& plan, Frontier& at, const Symbol& side) {
              return Answer::of(Rules::square(plan, at, side));
            },
            [](const Plan& plan, Frontier& at, Column& column, const Symbol& width, const Symbol& side) {
              return Answer::of(Rules::very_small(plan, at, column, width, side));
            }};
  }
};

}  // namespace squarecheck::brubach
