#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_top_pair_filled(const Script& s) {
  s.close_column(s.k);
  s.send_while(s.least_small(), [] { return true; });
}

inline constexpr Family top_pair_filled{
    "top-pair-filled", "lemma-10",
    "Spends the budget on least small squares, after one column has taken a piece of b0.",
    play_top_pair_filled};

}  // namespace squarecheck::brubach::families
