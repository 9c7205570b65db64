#pragma once

#include "properties/brubach/claims/shelf_shape.hpp"

namespace squarecheck::brubach {

struct Lemma1 {
  static constexpr ClaimInfo info{
      "lemma-1", "MM", "a closed shelf of squares is dense",
      "When a square of side Q closes a shelf of squares with length l, height h and ratio r, the shelf's "
      "squares and Q together cover more than l h r - (h r)^2 + Q h r."};
  static constexpr std::array parts{
      PartInfo{"a square closes a shelf of squares", "the shelf's squares + Q^2", "l h r - (h r)^2 + Q h r"}};

  template <class Shape, class A, class L>
  static InequalityOf<A> inequality(const Shape& shelf, const A& covered, const L& closer) {
    return {covered + squared(closer), shelf.assigned(shelf.one(), closer, false), shelf.area(), true};
  }

  template <class Now, class Sink>
  static void judge(const Now& now, Sink& sink) {
    const auto& book = now.ledger;
    const auto& last = book.latest();
    using L = decltype(book.side());
    const auto closed = [&](Where where, const auto& shape, const auto& covered) {
      if (shape.length > L{}) sink.on_shelf(0, inequality(shape, covered, last.side), where);
    };
    const auto closed_if_only_squares = [&](Shelf shelf, const L& length) {
      if (book.shelf(shelf).column_widths > L{}) return;
      closed(on(shelf), shelf_shape(length, book.quarter(), Ratio::percent(50)),
             book.shelf(shelf).small_squares);
    };

    if (last.closed.column) {
      closed(on_columns(last.size_class), column_shape(book.layout(), last.size_class),
             last.closed_column.area);
    } else if (last.group == group::medium && last.closed.bottom_to_mediums) {
      closed(on(Shelf::bottom),
             shelf_shape(book.side() - book.bottom_used(), book.side() / 2, Ratio::percent(50)),
             book.bottom_medium_area());
    } else if (last.group == group::small) {
      if (last.closed.b0)
        closed_if_only_squares(Shelf::b0, book.layout().p3_start() - book.layout().b0_start());
      if (last.closed.bottom_to_strips) {
        closed_if_only_squares(Shelf::p1, book.bottom_limit());
        closed_if_only_squares(Shelf::p2, book.bottom_limit());
      }
    }
  }
};

}  // namespace squarecheck::brubach
