#include <algorithm>
#include <numeric>

#include "squarecheck/rivals.hpp"

namespace squarecheck {

std::optional<std::vector<Placement>> moon_moser(Length container, std::span<const Length> sides) {
  std::vector<std::size_t> order(sides.size());
  std::iota(order.begin(), order.end(), std::size_t{0});
  std::sort(order.begin(), order.end(),
            [&](std::size_t a, std::size_t b) { return sides[a] != sides[b] ? sides[a] > sides[b] : a < b; });

  std::vector<Placement> placements(sides.size());
  Length used = container;  // So that the first square opens a row.
  Length floor;
  Length ceiling;
  for (const std::size_t i : order) {
    if (sides[i] < eps) return std::nullopt;
    if (sides[i] > container - used) {
      if (sides[i] > container - ceiling) return std::nullopt;
      used = {};
      floor = ceiling;
      ceiling += sides[i];
    }
    placements[i] = {used, floor};
    used += sides[i];
  }
  return placements;
}

}  // namespace squarecheck
