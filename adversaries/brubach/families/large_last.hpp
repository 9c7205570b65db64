#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_large_last(const Script& s) {
  const Area reserve = squared(s.least(band::large)) + squared(s.least_small());
  s.send_while(s.least_small(), [&] { return s.player.area_left() >= reserve; });
  s.send(floor_sqrt(s.player.area_left()));
}

inline constexpr Family large_last{
    "large-last", "corollary-13",
    "Pushes p1 and p2 towards the corner, then sends the large square at the last moment that it can come.",
    play_large_last};

}  // namespace squarecheck::brubach::families
