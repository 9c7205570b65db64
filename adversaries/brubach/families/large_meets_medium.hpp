#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_large_meets_medium(const Script& s) {
  const Length large = s.least(band::large);
  const Length medium = floor_sqrt(s.player.area_left() - squared(large));
  s.send(s.k % 2 == 0 ? large : medium);
  s.send(s.k % 2 == 0 ? medium : large);
}

inline constexpr Family large_meets_medium{
    "large-meets-medium", "lemma-4",
    "The least large square and the largest medium that the budget leaves, in either order.",
    play_large_meets_medium};

}  // namespace squarecheck::brubach::families
