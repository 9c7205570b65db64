#pragma once

#include "properties/brubach/claims/lemma_8.hpp"

namespace squarecheck::brubach {

struct Lemma8Repaired {
  static constexpr ClaimInfo info{
      "lemma-8-repaired", "", "the same, less 1/256 up to l_u = 1/4",
      "Lemma 8 holds once l_u > 1/4, and before that falls short by at most 1/256."};
  static constexpr std::array parts{
      PartInfo{"p1 and p2 are open and l_u > 1/4", "S", "l_u / 4"},
      PartInfo{"p1 and p2 are open and 0 < l_u <= 1/4", "S + 1/256", "l_u / 4"}};

  template <class Now, class Sink>
  static void judge(const Now& now, Sink& sink) {
    const auto& book = now.ledger;
    if (!Lemma8::premise(book)) return;
    const auto demand = book.bottom_used() * book.quarter();
    if (book.bottom_used() > book.quarter()) {
      sink.at_least(0, book.small_area(), demand, on(book.longer_of_bottom()));
    } else {
      sink.at_least(1, book.small_area() + now.whole / 256, demand, on(book.longer_of_bottom()));
    }
  }
};

}  // namespace squarecheck::brubach
