#pragma once

#include "properties/brubach/claims/shelf_shape.hpp"

namespace squarecheck::brubach {

/// Judged at closings: in between, only the left side grows.
struct Lemma6 {
  static constexpr ClaimInfo info{"lemma-6", "c2", "later columns are half covered",
                                  "With n columns of a class from 2 on closed, the class covers at least n l "
                                  "h / 2. The same holds for any shelves with r - h r^2 / l >= 1/2."};
  static constexpr std::array parts{
      PartInfo{"a column of class 2 or later closes", "the class's area", "n l h / 2"}};

  template <class Shape, class A, class N>
  static InequalityOf<A> inequality(const Shape& shelf, const A& covered, const N& closed) {
    return {covered, shelf.half_of(closed), shelf.area()};
  }

  template <class Now, class Sink>
  static void judge(const Now& now, Sink& sink) {
    const std::size_t k = now.ledger.latest().size_class;
    if (!now.ledger.latest().closed.column || k < 2) return;
    const auto& book = now.ledger.size_class(k);
    sink.on_shelf(0, inequality(column_shape(now.ledger.layout(), k), book.area(), book.closed_columns),
                  on_columns(k));
  }
};

}  // namespace squarecheck::brubach
