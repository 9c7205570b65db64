#pragma once

#include "properties/brubach/ledger/ledger.hpp"

namespace squarecheck::brubach {

struct Lemma7 {
  static constexpr ClaimInfo info{
      "lemma-7", "vert", "a closed primary shelf is dense",
      "When p1 and p2 close, each has at least l/8 - 1/64, l being its right limit: from its small squares, "
      "half the area of its columns, and Q^2 - Q/8 if a square Q closed it."};
  static constexpr std::array parts{
      PartInfo{"p1 and p2 close", "its small squares + half its columns + Q's surplus", "l/8 - 1/64"}};

  template <class Now, class Sink>
  static void judge(const Now& now, Sink& sink) {
    const auto& book = now.ledger;
    const auto& last = book.latest();
    if (!last.closed.bottom_to_strips) return;
    const auto surplus =
        last.group == group::small ? squared(last.side) - last.side * book.eighth() : decltype(now.area){};
    const auto demand = (book.bottom_limit() - book.eighth()) * book.eighth();
    for (const Shelf shelf : {Shelf::p1, Shelf::p2}) {
      const auto covered = book.shelf(shelf).small_squares + book.shelf(shelf).column_widths * book.eighth();
      sink.on_shelf(0, {covered + surplus, demand, now.whole}, on(shelf));
    }
  }
};

}  // namespace squarecheck::brubach
