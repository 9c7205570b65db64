#pragma once

#include "adversaries/families/family.hpp"

namespace squarecheck::families {

inline void play_bottom_closed_by_square(const Script& s) { s.fill_bottom(true); }

inline constexpr Family bottom_closed_by_square{
    "bottom-closed-by-square", "lemma-9",
    "Closes p1 and p2 with a least small square, each with all but its length wasted.",
    play_bottom_closed_by_square};

}  // namespace squarecheck::families
