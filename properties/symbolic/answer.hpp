#pragma once

#include "properties/symbolic/symbol.hpp"
#include "squarecheck/detail/columns.hpp"

namespace squarecheck::proof {

using Column = detail::Column<Symbol>;

/// What a rule answered, whichever copy of the rules it is from.
struct Answer {
  Symbol x, y;
  Shelf shelf = Shelf::none;  ///< None for a refusal.
  bool new_column = false;

  template <class Spot>
  static Answer of(const Spot& spot) {
    return {spot.x, spot.y, spot.refusal == Refusal::none ? spot.shelf : Shelf::none, spot.new_column};
  }
};

/// A shelf packer's own rules, instantiated for symbols.
template <class Plan, class Frontier>
struct ShelfRules {
  Frontier (*empty)(const Plan&);
  Answer (*square)(const Plan&, Frontier&, const Symbol& side);
  Answer (*very_small)(const Plan&, Frontier&, Column&, const Symbol& width, const Symbol& side);

  /// `Rules` are the engine's, or in tests a changed copy of them.
  template <class Rules>
  static ShelfRules of() {
    return {Rules::empty,
            [](const Plan& plan, Frontier& at, const Symbol& side) {
              return Answer::of(Rules::square(plan, at, side));
            },
            [](const Plan& plan, Frontier& at, Column& column, const Symbol& width, const Symbol& side) {
              return Answer::of(Rules::very_small(plan, at, column, width, side));
            }};
  }
};

}  // namespace squarecheck::proof
