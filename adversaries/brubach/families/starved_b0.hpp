#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_starved_b0(const Script& s) {
  s.close_column(s.k);
  s.send(std::max(s.book.gap(Shelf::b0) + s.eps, s.least_small()));
}

inline constexpr Family starved_b0{
    "starved-b0", "lemma-8", "Puts one column in b0, then a small square that just misses the rest of it.",
    play_starved_b0};

}  // namespace squarecheck::brubach::families
