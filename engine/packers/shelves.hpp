// What the shelf packers' rules are made of.
//
// Rules are written once over a length type L. A packer runs them on whole numbers and its proof on symbols,
// so they may only add, subtract and compare, and anything else does not compile. Nothing is changed before a
// place is certain.
#pragma once

#include "squarecheck/detail/columns.hpp"

namespace squarecheck::rules {

template <class L>
struct Spot {
  L x{};
  L y{};
  typename detail::ShelfType<L>::Type shelf = Shelf::none;
  Refusal refusal = Refusal::none;
  bool new_column = false;
};

inline Placement placement(const Spot<Length>& spot) { return {spot.x, spot.y, spot.shelf, spot.refusal}; }

template <class L>
Spot<L> refuse(Refusal why) {
  return {L{}, L{}, Shelf::none, why};
}

template <class L>
L longer(const L& a, const L& b) {
  return a <= b ? b : a;
}

template <class L>
L shorter(const L& a, const L& b) {
  return a <= b ? a : b;
}

/// Whether a shelf or column whose contents end at `edge` takes `size` more before `limit`.
template <class L>
bool fits(const L& edge, const L& size, const L& limit) {
  return size <= limit - edge;
}

/// Puts a strip at the edge of a shelf's contents.
template <class L>
Spot<L> stand(L& edge, const L& width, const L& floor, Shelf shelf) {
  const L x = edge;
  edge = edge + width;
  return {x, floor, shelf};
}

/// Stacks a square against the right side of its class's open column. If the stack would pass the column's
/// length, the square begins a new column where `new_strip()` puts one.
template <class L, class NewStrip>
Spot<L> stack(detail::Column<L>& column, const L& length, const L& width, const L& side, NewStrip new_strip) {
  const bool full = !fits(column.used, side, length);
  if (full) {
    const Spot<L> strip = new_strip();
    if (strip.refusal != Refusal::none) return refuse<L>(Refusal::no_room_for_column);
    column = {strip.x, strip.y, L{}, strip.shelf};
  }
  const L y = column.y + column.used;
  column.used = column.used + side;
  return {column.x + width - side, y, column.shelf, Refusal::none, full};
}

}  // namespace squarecheck::rules
