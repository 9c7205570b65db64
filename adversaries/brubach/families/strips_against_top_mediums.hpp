#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_strips_against_top_mediums(const Script& s) {
  s.send(s.least_medium(), 4);
  s.send_while(s.least_small(), [] { return true; });
}

inline constexpr Family strips_against_top_mediums{
    "strips-against-top-mediums", "theorem-15", "A medium hangs in the top half, and strips come to meet it.",
    play_strips_against_top_mediums};

}  // namespace squarecheck::brubach::families
