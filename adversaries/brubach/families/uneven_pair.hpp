#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_uneven_pair(const Script& s) {
  s.send(s.least_small(), 1 + 2 * s.k);
  s.send(s.book.quarter());
}

inline constexpr Family uneven_pair{"uneven-pair", "lemma-8-repaired",
                                    "Brings p1 and p2 level, then makes them as uneven as a square can.",
                                    play_uneven_pair};

}  // namespace squarecheck::brubach::families
