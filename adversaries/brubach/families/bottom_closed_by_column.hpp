#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_bottom_closed_by_column(const Script& s) {
  s.fill_bottom(false);
  for (int column = 0; column < 40 && !s.book.closed().bottom_to_strips; ++column) s.close_column(s.k);
}

inline constexpr Family bottom_closed_by_column{
    "bottom-closed-by-column", "lemma-7", "Closes p1 and p2 with a column.", play_bottom_closed_by_column};

}  // namespace squarecheck::brubach::families
