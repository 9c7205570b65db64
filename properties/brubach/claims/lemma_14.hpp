#pragma once

#include "properties/brubach/ledger/ledger.hpp"

namespace squarecheck::brubach {

inline bool unless_own_start(const SettingValues& settings) {
  return settings_of(settings).top_rule != TopRule::own_start;
}

struct Lemma14 {
  static constexpr ClaimInfo info{
      "lemma-14", "all", "all four classes are packed",
      "Squares of all four classes, of total area up to 3/8, are packed. Once the bottom is closed to "
      "strips, A >= 7/32 + (l_u + M) / 4 for the top half, with p3 and p4 each measured from its own start."};
  static constexpr std::array parts{
      packed_part("any sequence"),
      PartInfo{"the bottom is closed to strips", "A", "7/32 + (l_u + M) / 4", unless_own_start}};

  static constexpr Groups allowed = group::all;
  static constexpr Groups required = 0;

  template <class Now, class Sink>
  static void judge(const Now& now, Sink& sink) {
    const auto& book = now.ledger;
    if (!book.closed().bottom_to_strips) return;
    sink.at_least(1, now.area, now.whole / 32 * 7 + (book.top_used() + book.top_mediums()) * book.quarter(),
                  on(Shelf::top));
  }
};

}  // namespace squarecheck::brubach
