#pragma once

#include "properties/brubach/claims/lemma_12.hpp"

namespace squarecheck::brubach {

struct Lemma12Repaired {
  static constexpr ClaimInfo info{"lemma-12-repaired", "", "the same, less 1/256 up to l_u = 1/4",
                                  "The first two bounds of Lemma 12 hold if l_u is 0 or above 1/4, and in "
                                  "between fall short by at most 1/256.",
                                  true};
  static constexpr std::array parts{
      PartInfo{"the bottom holds mediums and is open to both kinds", "A + the allowance", "(l_u + M) / 4"},
      PartInfo{"a medium square closes the bottom", "A + the allowance - Q/4", "3/16"}};

  template <class Now, class Sink>
  static void judge(const Now& now, Sink& sink) {
    if (!Lemma12::premise(now)) return;
    const auto used = now.ledger.bottom_used();
    const bool early = used > decltype(used){} && used <= now.ledger.quarter();
    Lemma12::judge_first_two(now, early ? now.area + now.whole / 256 : now.area, sink);
  }
};

}  // namespace squarecheck::brubach
