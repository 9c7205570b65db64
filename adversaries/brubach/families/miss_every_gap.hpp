#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_miss_every_gap(const Script& s) {
  s.close_column(s.k);
  for (Length side = s.least_small(); s.player.send(side);) {
    const Length misses = s.book.gap(s.player.trial().steps().back().at.shelf) + s.eps;
    side = misses > s.least_small() && misses <= s.book.quarter() ? misses : s.least_small();
  }
}

inline constexpr Family miss_every_gap{
    "miss-every-gap", "theorem-15",
    "Adaptive: sees which shelf the last square went to, and sends one that just misses what is left of it.",
    play_miss_every_gap};

}  // namespace squarecheck::brubach::families
