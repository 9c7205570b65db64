#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_p2_blocks_corner(const Script& s) {
  s.send(s.least_small());
  s.send(s.least_small() + s.eps);
  s.send_while(s.least_small(), [&] { return s.book.free_corner() > s.book.side() / 2; });
}

inline constexpr Family p2_blocks_corner{"p2-blocks-corner", "theorem-15",
                                         "Gives p1 a lead of eps, so that p2 takes each next square first "
                                         "and passes the middle as cheaply as it can.",
                                         play_p2_blocks_corner};

}  // namespace squarecheck::brubach::families
