#pragma once

#include "properties/brubach/ledger/ledger.hpp"

namespace squarecheck::brubach {

struct Corollary13 {
  static constexpr ClaimInfo info{
      "corollary-13", "cor:allvslarge", "the corner stays free for a large",
      "Before a large square has come and while A < 1/8, the square of side sqrt(3/8 - A) in the upper right "
      "corner is free."};
  static constexpr std::array parts{
      PartInfo{"a large square can still come", "the free corner's area", "the budget - A"}};

  template <class Now, class Sink>
  static void judge(const Now& now, Sink& sink) {
    const auto left_to_spend = now.budget - now.area;
    if ((now.sent & group::large) != 0 || left_to_spend * 4 <= now.whole) return;
    sink.at_least(0, squared(now.ledger.free_corner()), left_to_spend, on(Shelf::corner));
  }
};

}  // namespace squarecheck::brubach
