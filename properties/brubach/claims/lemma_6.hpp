#pragma once

#include "properties/brubach/claims/shelf_shape.hpp"

namespace squarecheck::brubach {

/// Judged at closings: in between, only the left side grows.
struct Lemma6 {
  static constexpr ClaimInfo info{"lemma-6", "c2", "later columns are half covered",
                                  "With n columns of a class from 2 on closed, the class covers at least n l "
                                  "h / 2. The same holds for any "
                                  "shelves with r - h r^2 / l >= 1/2."};
  static constexpr std::array parts{
      PartInfo{"a column of class 2 or later closes", "the class's area", "n l h / 2"}};

  static Inequality inequality(const ShelfShape& shelf, Area covered, std::int64_t closed) {
    return {covered, (shelf.area() * closed + Area{1}) / 2, shelf.area()};
  }

  template <class Sink>
  static void judge(const Moment& now, Sink& sink) {
    const std::size_t k = now.ledger.latest().size_class;
    if (!now.ledger.latest().closed.column || k < 2) return;
    const ClassBook& book = now.ledger.size_class(k);
    sink.on_shelf(0, inequality(column_shape(now.ledger.layout(), k), book.area(), book.closed_columns),
                  on_columns(k));
  }
};

}  // namespace squarecheck::brubach
