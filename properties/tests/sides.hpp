#pragma once

#include <initializer_list>

#include "engine/events/event.hpp"

namespace squarecheck {

constexpr Length ten_thousandths(std::int64_t count) { return unit_side / 10'000 * count; }

/// Runs of a side in ten-thousandths and a count.
inline Events runs(std::initializer_list<std::pair<std::int64_t, std::size_t>> given) {
  Events sides;
  for (const auto& [side, count] : given) sides.insert(sides.end(), count, ten_thousandths(side));
  return sides;
}

}  // namespace squarecheck
