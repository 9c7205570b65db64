#pragma once

#include "properties/brubach/ledger/ledger.hpp"

namespace squarecheck::brubach {

struct Lemma12 {
  static constexpr ClaimInfo info{
      "lemma-12", "bottom", "the bounds survive bottom mediums",
      "With medium squares and no large one: while the bottom half is open to both kinds, A >= (l_u + M) / "
      "4; when a medium Q closes it, A - Q/4 >= 3/16; when a strip Q closes it, A - Q/8 >= 7/32."};
  static constexpr std::array parts{
      PartInfo{"the bottom holds mediums and is open to both kinds", "A", "(l_u + M) / 4", always_an_erratum},
      PartInfo{"a medium square closes the bottom", "A - Q/4", "3/16", always_an_erratum},
      PartInfo{"a strip closes the bottom, with mediums packed", "A - Q/8", "7/32"}};

  template <class Now>
  static bool premise(const Now& now) {
    return (now.sent & (group::medium | group::large)) == group::medium;
  }

  template <class Now, class A, class Sink>
  static void judge_first_two(const Now& now, const A& area, Sink& sink) {
    const auto& book = now.ledger;
    const auto& last = book.latest();
    if (!book.closed().bottom_to_mediums) {
      sink.at_least(0, area, (book.bottom_used() + book.bottom_mediums()) * book.quarter(),
                    on(Shelf::bottom));
    } else if (last.closed.bottom_to_mediums && !last.closed.bottom_to_strips) {
      sink.at_least(1, area - last.side * book.quarter(), now.whole / 16 * 3, on(Shelf::bottom));
    }
  }

  template <class Now, class Sink>
  static void judge(const Now& now, Sink& sink) {
    if (!premise(now)) return;
    judge_first_two(now, now.area, sink);
    const auto& last = now.ledger.latest();
    if (last.closed.bottom_to_strips)
      sink.at_least(2, now.area - last.strip * now.ledger.eighth(), now.whole / 32 * 7, on(Shelf::bottom));
  }
};

}  // namespace squarecheck::brubach
