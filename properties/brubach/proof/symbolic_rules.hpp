// The engine's own rules, instantiated for symbols.
#pragma once

#include "properties/symbolic/symbol.hpp"
#include "squarecheck/brubach.hpp"

namespace squarecheck::proof {

using Plan = detail::Plan<Symbol>;
using Frontier = detail::Frontier<Symbol>;

struct Answer {
  Symbol x, y;
  Shelf shelf = Shelf::none;  ///< None for a refusal.
};

struct SymbolicRules {
  Frontier (*empty)(const Plan&);
  Answer (*square)(const Plan&, Frontier&, const Symbol& side);
  Answer (*strip)(const Plan&, Frontier&, const Symbol& width);
  bool (*column_takes)(const Symbol& used, const Symbol& side, const Symbol& length);

  /// `Rules` is `rules::Rules<Symbol>`, or in tests a changed copy of it.
  template <class Rules>
  static SymbolicRules of() {
    return {Rules::empty, answer<Rules::square>, answer<Rules::strip>, Rules::column_takes};
  }

 private:
  template <auto rule>
  static Answer answer(const Plan& plan, Frontier& at, const Symbol& size) {
    const auto spot = rule(plan, at, size);
    return {spot.x, spot.y, spot.refusal == Refusal::none ? spot.shelf : Shelf::none};
  }
};

}  // namespace squarecheck::proof
