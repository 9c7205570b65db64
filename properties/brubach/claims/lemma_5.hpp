#pragma once

#include "properties/brubach/claims/shelf_shape.hpp"

namespace squarecheck::brubach {

struct Lemma5 {
  static constexpr ClaimInfo info{"lemma-5", "c1", "class-1 columns are half covered",
                                  "A closed column of class 1 holds exactly two squares and is at least half "
                                  "covered. So is any closed shelf with l = 2h and r^2 >= 1/2."};
  static constexpr std::array parts{PartInfo{"a class-1 column closes", "the column's squares", "l h / 2"}};

  template <class Shape, class A>
  static InequalityOf<A> inequality(const Shape& shelf, const A& covered) {
    return {covered, shelf.area() / 2, shelf.area()};
  }

  template <class Now, class Sink>
  static void judge(const Now& now, Sink& sink) {
    const auto& last = now.ledger.latest();
    if (!last.closed.column || last.size_class != 1) return;
    sink.on_shelf(0, inequality(column_shape(now.ledger.layout(), 1), last.closed_column.area),
                  on_columns(1));
    if (last.closed_column.squares != 2)
      sink.require(0, "a closed class-1 column does not hold exactly two squares");
  }
};

}  // namespace squarecheck::brubach
