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

}  // namespace squarecheck::proof
