#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_wasteful_columns(const Script& s) {
  for (int column = 0; column < 40; ++column) s.close_column(s.k);
}

inline constexpr Family wasteful_columns{"wasteful-columns", "lemma-6",
                                         "Closes column after column of one class with the most waste.",
                                         play_wasteful_columns};

}  // namespace squarecheck::brubach::families
