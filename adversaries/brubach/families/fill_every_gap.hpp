#pragma once

#include "adversaries/brubach/families/family.hpp"
#include "engine/events/free_space.hpp"

namespace squarecheck::brubach::families {

inline void play_fill_every_gap(const Script& s) {
  const Trial& trial = s.player.trial();
  for (unsigned turn = 0; turn < 64; ++turn) {
    const Length gap = gap_beside(trial.steps(), trial.sheet(), turn % 2 == 1, 0);
    s.send(gap >= s.eps && gap <= s.book.quarter() ? gap : s.least_of_class(s.k - 1));
  }
}

inline constexpr Family fill_every_gap{
    "fill-every-gap", "rules",
    "Adaptive: sees where the last square went, and sends one that exactly fills the free length beside it.",
    play_fill_every_gap};

}  // namespace squarecheck::brubach::families
