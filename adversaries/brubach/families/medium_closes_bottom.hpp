#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_medium_closes_bottom(const Script& s) {
  s.send(s.least_small(), 2 * s.k);
  s.send_while(s.least_medium(), [&] { return !s.book.closed().bottom_to_mediums; });
}

inline constexpr Family medium_closes_bottom{
    "medium-closes-bottom", "lemma-12",
    "Strips and mediums approach each other in the bottom half, and a medium just misses the gap.",
    play_medium_closes_bottom};

}  // namespace squarecheck::brubach::families
