#pragma once

#include "properties/proofs/members.hpp"
#include "properties/proofs/symbol.hpp"
#include "squarecheck/detail/columns.hpp"

namespace squarecheck::proof {

using Column = detail::Column<Symbol>;
static_assert(member_count<Column>() == 4, "OpenColumn must model every member of a column");

/// What a rule answered, whichever copy of the rules it is from.
struct Answer {
  Symbol x, y;
  bool refused = false;  ///< As the packer tells it: whatever the shelf, a spot without a refusal is a place.
  Shelf shelf = Shelf::none;
  bool new_column = false;

  template <class Spot>
  static Answer of(const Spot& spot) {
    static_assert(member_count<Spot>() == 5, "Answer must model every member of a spot");
    return {spot.x, spot.y, spot.refusal != Refusal::none, spot.shelf, spot.new_column};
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
