#pragma once

#include "properties/brubach/claims/shelf_shape.hpp"

namespace squarecheck::brubach {

/// Judged at closings: in between, each square adds more to the left side than to the right.
struct Corollary2 {
  static constexpr ClaimInfo info{"corollary-2", "cor:MM", "each closed shelf is paid for",
                                  "With n shelves of a class closed, the class covers at least n (l h r - (h "
                                  "r)^2), plus h r times the used length of its open shelf."};
  static constexpr std::array parts{PartInfo{"a column closes", "the class's area",
                                             "n (l h r - (h r)^2) + h r (the open column's used length)"}};

  template <class Now, class Sink>
  static void judge(const Now& now, Sink& sink) {
    if (!now.ledger.latest().closed.column) return;
    const std::size_t k = now.ledger.latest().size_class;
    const auto& book = now.ledger.size_class(k);
    const auto shape = column_shape(now.ledger.layout(), k);
    sink.on_shelf(0, {book.area(), shape.assigned(book.closed_columns, book.open.used, true), shape.area()},
                  on_columns(k));
  }
};

}  // namespace squarecheck::brubach
