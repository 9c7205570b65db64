#pragma once

#include "properties/brubach/claims/moment.hpp"

namespace squarecheck::brubach {

struct Lemma7 {
  static constexpr ClaimInfo info{"lemma-7", "vert", "a closed primary shelf is dense",
                                  "When p1 and p2 close, each has at least l/8 - 1/64, l being its right "
                                  "limit: from its small squares, half "
                                  "the area of its columns, and Q^2 - Q/8 if a square Q closed it."};
  static constexpr std::array parts{
      PartInfo{"p1 and p2 close", "its small squares + half its columns + Q's surplus", "l/8 - 1/64"}};

  template <class Sink>
  static void judge(const Moment& now, Sink& sink) {
    const Ledger& book = now.ledger;
    const Latest& last = book.latest();
    if (!last.closed.bottom_to_strips) return;
    const Area surplus = last.group == group::small ? last.side * (last.side - book.eighth()) : Area{};
    const Area demand = (book.bottom_limit() - book.eighth()) * book.eighth();
    for (const Shelf shelf : {Shelf::p1, Shelf::p2}) {
      const Area covered = book.shelf(shelf).small_squares + book.shelf(shelf).column_widths * book.eighth();
      sink.on_shelf(0, {covered + surplus, demand, now.whole}, on(shelf));
    }
  }
};

}  // namespace squarecheck::brubach
