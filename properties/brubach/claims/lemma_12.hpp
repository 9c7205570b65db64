#pragma once

#include "properties/brubach/claims/moment.hpp"

namespace squarecheck::brubach {

struct Lemma12 {
  static constexpr ClaimInfo info{
      "lemma-12", "bottom", "the bounds survive bottom mediums",
      "With medium squares and no large one: while the bottom half is open to both kinds, A >= (l_u + M) / "
      "4; when "
      "a medium Q closes it, A - Q/4 >= 3/16; when a strip Q closes it, A - Q/8 >= 7/32."};
  static constexpr std::array parts{
      PartInfo{"the bottom holds mediums and is open to both kinds", "A", "(l_u + M) / 4", always_an_erratum},
      PartInfo{"a medium square closes the bottom", "A - Q/4", "3/16", always_an_erratum},
      PartInfo{"a strip closes the bottom, with mediums packed", "A - Q/8", "7/32"}};

  template <class Sink>
  static void judge(const Moment& now, Sink& sink) {
    if ((now.sent & (group::medium | group::large)) != group::medium) return;
    const Ledger& book = now.ledger;
    const Latest& last = book.latest();
    if (!book.closed().bottom_to_mediums) {
      sink.at_least(0, now.area, (book.bottom_used() + book.bottom_mediums()) * book.quarter(),
                    on(Shelf::bottom));
    } else if (last.closed.bottom_to_strips) {
      sink.at_least(2, now.area - last.strip * book.eighth(), now.whole / 32 * 7, on(Shelf::bottom));
    } else if (last.closed.bottom_to_mediums) {
      sink.at_least(1, now.area - last.side * book.quarter(), now.whole / 16 * 3, on(Shelf::bottom));
    }
  }
};

}  // namespace squarecheck::brubach
