#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_column_closed_by_greatest(const Script& s) {
  const Length greatest = s.book.layout().height(s.k);
  s.send_while(s.least_of_class(s.k), [&] { return s.book.column_gap(s.k) >= greatest; });
  s.send(greatest);
}

inline constexpr Family column_closed_by_greatest{
    "column-closed-by-greatest", "corollary-2",
    "Leaves the longest gap in a column that the greatest square of its class still closes.",
    play_column_closed_by_greatest};

}  // namespace squarecheck::brubach::families
