#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_three_mediums_on_top(const Script& s) { s.send(s.least_medium(), 6); }

inline constexpr Family three_mediums_on_top{
    "three-mediums-on-top", "lemma-3",
    "The first case of the proof: least mediums, until a third would go to the top.",
    play_three_mediums_on_top};

}  // namespace squarecheck::brubach::families
