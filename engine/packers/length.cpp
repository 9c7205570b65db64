#include "squarecheck/length.hpp"

#include <bit>
#include <limits>

namespace squarecheck {

Length floor_sqrt(Area area) {
  constexpr Length longest{std::numeric_limits<std::int64_t>::max()};
  if (area.units <= 0) return {};
  if (area >= squared(longest)) return longest;

  // Newton's iteration falls monotonically onto the root from any start above it.
  __extension__ using Unsigned = unsigned __int128;
  const auto value = static_cast<Unsigned>(area.units);
  const auto high = static_cast<std::uint64_t>(value >> 64U);
  const auto bits = high != 0 ? 64 + std::bit_width(high) : std::bit_width(static_cast<std::uint64_t>(value));
  const auto half = bits / 2;
  Unsigned root = ((Unsigned{1} << half) + (value >> half)) / 2 + 1;
  while (root * root > value) root = (root + value / root) / 2;
  return {static_cast<std::int64_t>(root)};
}

}  // namespace squarecheck
