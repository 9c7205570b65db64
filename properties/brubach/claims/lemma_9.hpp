#pragma once

#include "properties/brubach/ledger/ledger.hpp"

namespace squarecheck::brubach {

struct Lemma9 {
  static constexpr ClaimInfo info{
      "lemma-9", "2closed", "closed p1 and p2 cover 7/32",
      "When a strip of width Q closes p1 and p2 with no medium or large square packed, the small and very "
      "small squares cover at least 7/32 beyond the Q/8 that the strip keeps for its own shelf."};
  static constexpr std::array parts{PartInfo{"p1 and p2 close with only strips packed", "S - Q/8", "7/32"}};

  template <class Now, class Sink>
  static void judge(const Now& now, Sink& sink) {
    const auto& book = now.ledger;
    if (!book.latest().closed.bottom_to_strips || (now.sent & ~group::strips) != 0) return;
    sink.at_least(0, book.small_area() - book.latest().strip * book.eighth(), now.whole / 32 * 7,
                  on(Shelf::bottom));
  }
};

}  // namespace squarecheck::brubach
