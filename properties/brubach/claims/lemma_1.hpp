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

  static Inequality inequality(const ShelfShape& shelf, Area covered, Length closer) {
    return {covered + squared(closer), shelf.assigned(1, closer, false), shelf.area(), true};
  }

  template <class Sink>
  static void judge(const Moment& now, Sink& sink) {
    const Ledger& book = now.ledger;
    const Latest& last = book.latest();
    const auto closed = [&](Where where, const ShelfShape& shape, Area covered) {
      if (shape.length > Length{}) sink.on_shelf(0, inequality(shape, covered, last.side), where);
    };
    const auto closed_if_only_squares = [&](Shelf shelf, Length length) {
      if (book.shelf(shelf).column_widths > Length{}) return;
      closed(on(shelf), {length, book.quarter(), Ratio::percent(50)}, book.shelf(shelf).small_squares);
    };

    if (last.closed.column) {
      closed(on_columns(last.size_class), column_shape(book.layout(), last.size_class),
             last.closed_column.area);
    } else if (last.group == group::medium && last.closed.bottom_to_mediums) {
      closed(on(Shelf::bottom), {book.side() - book.bottom_used(), book.side() / 2, Ratio::percent(50)},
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
