#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_wasteful_b0(const Script& s) { s.send(s.least_small(), 2); }

inline constexpr Family wasteful_b0{
    "wasteful-b0", "lemma-1", "Closes b0 with one least small square in it, by a second.", play_wasteful_b0};

}  // namespace squarecheck::brubach::families
