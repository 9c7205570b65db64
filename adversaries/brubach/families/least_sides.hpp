#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_least_sides(const Script& s) {
  s.send_while(s.least_of_class(s.k), [] { return true; });
}

inline constexpr Family least_sides{
    "least-sides", "lemma-5",
    "Only the least side of one class, so that its columns are as thin as they can be.", play_least_sides};

}  // namespace squarecheck::brubach::families
