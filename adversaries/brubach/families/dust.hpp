#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_dust(const Script& s) {
  const std::size_t classes = s.book.layout().classes();
  for (std::size_t k = classes - std::min(classes, s.k); k < classes; ++k)
    s.send(s.book.layout().height(k), 300);
}

inline constexpr Family dust{"dust", "geometry",
                             "Many squares of the deepest classes, down to one grid unit.", play_dust};

}  // namespace squarecheck::brubach::families
