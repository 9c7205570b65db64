#pragma once

#include "properties/brubach/ledger/ledger.hpp"

namespace squarecheck::brubach {

struct Lemma3 {
  static constexpr ClaimInfo info{
      "lemma-3", "med", "mediums alone are packed",
      "Medium squares of total area up to 3/8 are all packed, at most two of them at the top."};
  static constexpr std::array parts{packed_part("only medium squares"),
                                    PartInfo{"only medium squares, and one goes to the top"}};

  static constexpr Groups allowed = group::medium;
  static constexpr Groups required = 0;

  template <class Now, class Sink>
  static void judge(const Now& now, Sink& sink) {
    if (now.sent != group::medium || now.ledger.mediums_on_top() == 0) return;
    sink.require(1,
                 now.ledger.mediums_on_top() <= 2 ? nullptr : "more than two medium squares are at the top");
  }
};

}  // namespace squarecheck::brubach
