#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_strip_closes_bottom(const Script& s) {
  s.send(s.least_medium(), 1 + s.k % 3);
  s.fill_bottom(true);
}

inline constexpr Family strip_closes_bottom{"strip-closes-bottom", "lemma-12",
                                            "Mediums shorten p1 and p2, and least small squares close them.",
                                            play_strip_closes_bottom};

}  // namespace squarecheck::brubach::families
