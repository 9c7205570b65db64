#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_bottom_closed_by_square(const Script& s) { s.fill_bottom(true); }

inline constexpr Family bottom_closed_by_square{
    "bottom-closed-by-square", "lemma-9",
    "Closes p1 and p2 with a least small square, each with all but its length wasted.",
    play_bottom_closed_by_square};

}  // namespace squarecheck::brubach::families
