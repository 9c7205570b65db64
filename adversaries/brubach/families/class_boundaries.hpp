#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_class_boundaries(const Script& s) {
  for (std::size_t k = s.k; k < s.book.layout().classes(); ++k) {
    for (const Length offset : {s.eps, Length{}, Length{} - s.eps})
      s.send(s.book.layout().height(k) + offset);
  }
}

inline constexpr Family class_boundaries{"class-borders", "rules",
                                         "Each class boundary, and the sides just above and below it.",
                                         play_class_boundaries};

}  // namespace squarecheck::brubach::families
