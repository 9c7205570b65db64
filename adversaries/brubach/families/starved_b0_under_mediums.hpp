#pragma once

#include "adversaries/brubach/families/starved_b0.hpp"

namespace squarecheck::brubach::families {

inline void play_starved_b0_under_mediums(const Script& s) {
  play_starved_b0(s);
  s.send(s.least_medium(), 2);
  s.send(std::max(s.book.gap(Shelf::bottom) + s.eps, s.least_medium()));
}

inline constexpr Family starved_b0_under_mediums{
    "starved-b0-under-mediums", "lemma-12",
    "Starves b0, then closes the bottom with a medium square that just misses the gap.",
    play_starved_b0_under_mediums};

}  // namespace squarecheck::brubach::families
