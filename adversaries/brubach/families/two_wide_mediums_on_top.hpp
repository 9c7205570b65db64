#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_two_wide_mediums_on_top(const Script& s) {
  s.send(s.least_medium(), 2);
  s.send(s.book.side() / 2 - s.book.side() / 40 * static_cast<std::int64_t>(s.k), 1);
  s.send(s.book.gap(Shelf::top) + s.eps);
}

inline constexpr Family two_wide_mediums_on_top{
    "two-wide-mediums-on-top", "lemma-3",
    "The second case of the proof: a wide medium closes the bottom, and the next just misses the top.",
    play_two_wide_mediums_on_top};

}  // namespace squarecheck::brubach::families
