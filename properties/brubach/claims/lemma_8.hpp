#pragma once

#include "properties/brubach/ledger/ledger.hpp"

namespace squarecheck::brubach {

struct Lemma8 {
  static constexpr ClaimInfo info{"lemma-8", "lu", "open p1 and p2 cover l_u / 4",
                                  "While p1 and p2 are open, the small and very small squares cover at least "
                                  "l_u / 4, l_u being the longer of the two used lengths."};
  static constexpr std::array parts{
      PartInfo{"p1 and p2 are in use and open", "S", "l_u / 4", always_an_erratum}};

  template <class Book>
  static bool premise(const Book& book) {
    return book.bottom_used() > decltype(book.side()){} && !book.closed().bottom_to_strips;
  }

  template <class Now, class Sink>
  static void judge(const Now& now, Sink& sink) {
    const auto& book = now.ledger;
    if (premise(book))
      sink.at_least(0, book.small_area(), book.bottom_used() * book.quarter(), on(book.longer_of_bottom()));
  }
};

}  // namespace squarecheck::brubach
