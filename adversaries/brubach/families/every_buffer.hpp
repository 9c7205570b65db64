#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_every_buffer(const Script& s) {
  for (std::size_t k = 0; k < s.book.layout().classes(); ++k)
    s.send(s.book.layout().height(k), k == 0 ? 1 : s.k);
}

inline constexpr Family every_buffer{
    "every-buffer", "geometry",
    "The greatest square of every class, so that all buffer columns are in use at once and touch.",
    play_every_buffer};

}  // namespace squarecheck::brubach::families
