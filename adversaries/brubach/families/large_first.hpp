#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_large_first(const Script& s) {
  s.send(s.least(band::large));
  s.send_while(s.least_small(), [] { return true; });
}

inline constexpr Family large_first{
    "large-first", "lemma-11",
    "The large square first, so that all four shelves are short, then least small squares.",
    play_large_first};

}  // namespace squarecheck::brubach::families
