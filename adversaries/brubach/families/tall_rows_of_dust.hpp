#pragma once

#include "adversaries/brubach/families/family.hpp"

namespace squarecheck::brubach::families {

inline void play_tall_rows_of_dust(const Script& s) {
  const Trial& trial = s.player.trial();
  const auto rows = static_cast<std::int64_t>(4 + 4 * s.k);
  const Length speck = std::max(eps, trial.side() / (1900 / rows));
  for (std::int64_t row = 0; row <= rows && s.player.send(trial.side() / rows + s.eps); ++row) {
    const Length floor = trial.steps().back().at.y;
    s.send_while(speck, [&] { return trial.steps().back().at.y == floor; });
  }
}

inline constexpr Family tall_rows_of_dust{"tall-rows-of-dust", "geometry",
                                          "Adaptive, against any packer of rows: one tall square, then tiny "
                                          "ones until the row ends, again and again.",
                                          play_tall_rows_of_dust};

}  // namespace squarecheck::brubach::families
