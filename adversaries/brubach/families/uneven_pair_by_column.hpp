#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_uneven_pair_by_column(const Script& s) {
  s.send(s.least_small(), 1 + 2 * s.k);
  s.close_column(1);
}

inline constexpr Family uneven_pair_by_column{
    "uneven-pair-by-column", "lemma-8", "Brings p1 and p2 level, then makes them as uneven as a column can.",
    play_uneven_pair_by_column};

}  // namespace squarecheck::brubach::families
