#include "engine/events/capabilities.hpp"

#include <algorithm>
#include <cstdlib>

namespace squarecheck {

bool Capabilities::can_more() const {
  return std::any_of(abilities.begin(), abilities.end(),
                     [&](const auto& ability) { return this->*ability.second; });
}

bool Capabilities::allows(Size piece) const {
  if (!rectangles && !piece.is_square()) return false;
  if (!like.empty()) return std::binary_search(like.begin(), like.end(), piece);
  return sides ? sides->holds(piece) : piece.shorter() >= eps;
}

Size Capabilities::nearest(Size piece) const {
  if (like.empty()) return sides ? sides->nearest(piece) : piece;
  constexpr std::ptrdiff_t neighbours = 12;
  const auto at = std::lower_bound(like.begin(), like.end(), piece);
  const auto distance = [&](Size size) {
    return std::abs((size.width - piece.width).units) + std::abs((size.height - piece.height).units);
  };
  return *std::min_element(at - std::min(neighbours, at - like.begin()),
                           at + std::min(neighbours, like.end() - at),
                           [&](Size a, Size b) { return distance(a) < distance(b); });
}

Range Capabilities::sheet_sides() const {
  const Range with_room{align + inset() * 2, longest_outside_side};
  return with_room.within(sheets.value_or(with_room));
}

bool Capabilities::owes_a_place(Size piece, Size sheet) const {
  const Size largest = room(sheet);
  return piece.shorter() >= eps && (largest.holds(piece) || (rotate && largest.holds(piece.rotated())));
}

}  // namespace squarecheck
