#include "properties/events/capabilities.hpp"

#include <algorithm>
#include <cstdlib>

namespace squarecheck {

bool Capabilities::allows(Size piece) const {
  if (!rectangles && !piece.is_square()) return false;
  if (!like.empty()) return std::binary_search(like.begin(), like.end(), piece);
  return sides ? piece.shorter() >= sides->first && piece.longer() <= sides->second : piece.shorter() >= eps;
}

Size Capabilities::nearest(Size piece) const {
  if (like.empty()) {
    if (!sides) return piece;
    return {std::clamp(piece.width, sides->first, sides->second),
            std::clamp(piece.height, sides->first, sides->second)};
  }
  constexpr std::ptrdiff_t neighbours = 12;
  const auto at = std::lower_bound(like.begin(), like.end(), piece);
  const auto distance = [&](Size size) {
    return std::abs((size.width - piece.width).units) + std::abs((size.height - piece.height).units);
  };
  return *std::min_element(at - std::min(neighbours, at - like.begin()),
                           at + std::min(neighbours, like.end() - at),
                           [&](Size a, Size b) { return distance(a) < distance(b); });
}

}  // namespace squarecheck
