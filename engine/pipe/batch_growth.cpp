#include "engine/pipe/batch_growth.hpp"

#include <algorithm>

namespace squarecheck {

std::size_t growth_factor(std::chrono::nanoseconds time, std::chrono::nanoseconds allowed) {
  for (const unsigned factor : {8U, 4U, 2U}) {
    if (time * (factor * factor * factor - 1) <= allowed) return factor;
  }
  return 0;
}

std::size_t grow_batch(std::size_t pieces, std::chrono::nanoseconds allowed, const TimedBatch& send) {
  constexpr std::size_t always_sent = 16;
  std::size_t length = std::min(pieces, always_sent);
  std::chrono::nanoseconds time = send(length);

  while (length < pieces) {
    std::size_t factor = growth_factor(time, allowed);
    if (factor == 0) {
      // The start of a process or a busy machine may have slowed it, and some of the time does not grow at
      // all.
      const std::chrono::nanoseconds fixed = send(1);
      factor = std::min<std::size_t>(2, growth_factor(std::min(time, send(length)) - fixed, allowed));
    }
    if (factor == 0) break;
    time = send(length = std::min(pieces, length * factor));
  }
  return length;
}

}  // namespace squarecheck
