// What the claims ask of a `Ledger` and a `Moment`, in symbols.
#pragma once

#include "properties/brubach/claims/shelf_shape.hpp"
#include "properties/proofs/brubach/state.hpp"
#include "properties/proofs/columns.hpp"

namespace squarecheck::proof {

struct SymbolicShelf {
  Symbol length, height, ratio;

  static Symbol one() { return {number(1)}; }
  [[nodiscard]] Symbol area() const { return length * height; }
  [[nodiscard]] Symbol assigned(const Symbol& n, const Symbol& extra, bool /*round_up*/) const {
    return brubach::assigned_area(length, height * ratio, n, extra);
  }
  [[nodiscard]] Symbol half_of(const Symbol& n) const { return area() * n / 2; }
};

inline SymbolicShelf shelf_shape(const Symbol& length, const Symbol& height, Ratio ratio) {
  return {length, height, {number(ratio)}};
}

}  // namespace squarecheck::proof

namespace squarecheck::brubach {

struct SymbolicLedger {
  struct Closed {
    proof::Flag column, b0, bottom_to_strips, bottom_to_mediums;
  };

  struct Last {
    Symbol side, strip;
    Groups group = 0;
    std::size_t size_class = 0;
    Closed closed;
    proof::ClassBook::Stack closed_column;
  };
  struct Book {
    Symbol small_squares, column_widths;
  };

  Plan plan{};
  State state = State::of({}, {});
  Last last{};
  Symbol strips_area{}, corner{};
  // Of the class of the latest square.
  proof::SymbolicShelf columns{};
  proof::ClassBook class_book{};

  [[nodiscard]] const SymbolicLedger& layout() const { return *this; }
  [[nodiscard]] Symbol b0_start() const { return plan.b0_start; }
  [[nodiscard]] Symbol p3_start() const { return plan.p3_start; }
  friend proof::SymbolicShelf column_shape(const SymbolicLedger& book, std::size_t /*k*/) {
    return book.columns;
  }

  [[nodiscard]] Symbol side() const { return plan.side; }
  [[nodiscard]] Symbol quarter() const { return plan.quarter; }
  [[nodiscard]] Symbol eighth() const { return plan.quarter / 2; }
  [[nodiscard]] const Last& latest() const { return last; }
  [[nodiscard]] Symbol small_area() const { return strips_area; }
  [[nodiscard]] Book shelf(Shelf of) const {
    const State::Book& book = state.ghost.books.at(book_of(of));
    return {{book.small_squares}, {book.column_widths}};
  }
  [[nodiscard]] const proof::ClassBook& size_class(std::size_t /*k*/) const { return class_book; }
  [[nodiscard]] Symbol bottom_mediums() const { return {state.bottom_mediums}; }
  [[nodiscard]] Symbol bottom_medium_area() const { return {state.ghost.bottom_area}; }
  [[nodiscard]] Symbol top_mediums() const { return {state.top_mediums}; }
  [[nodiscard]] Symbol mediums_on_top() const { return {state.ghost.top_count}; }
  [[nodiscard]] Closed closed() const {
    return {{}, {state.b0_closed}, {state.closed_to_strips}, {state.closed_to_mediums}};
  }
  [[nodiscard]] Symbol bottom_used() const { return {z3::max(state.p1, state.p2)}; }
  [[nodiscard]] Shelf longer_of_bottom() const {
    return proof::decide(state.p1 < state.p2) ? Shelf::p2 : Shelf::p1;
  }
  [[nodiscard]] Symbol top_used() const {
    return {z3::max(state.p3 - plan.p3_start.value, state.p4 - plan.p4_start.value)};
  }
  [[nodiscard]] Symbol bottom_limit() const { return {1 - z3::max(state.bottom_mediums, state.large)}; }
  [[nodiscard]] Symbol free_corner() const { return corner; }
};

struct SymbolicMoment {
  const SymbolicLedger& ledger;
  Symbol area{}, budget{};
  Symbol whole{proof::number(1)};
  Groups sent = 0;
};

}  // namespace squarecheck::brubach
