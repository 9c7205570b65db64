#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_mediums_against_top_strips(const Script& s) {
  s.fill_bottom(true);
  s.send(s.least_small(), s.k - 1);
  s.send(std::max(s.book.gap(Shelf::top) + s.eps, s.least_medium()));
  s.send(s.least_medium(), 2);
}

inline constexpr Family mediums_against_top_strips{
    "mediums-against-top-strips", "lemma-14",
    "Strips advance in the top half, and mediums come to meet them.", play_mediums_against_top_strips};

}  // namespace squarecheck::brubach::families
