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

Size Capabilities::room(Size sheet) const {
  if (align == eps && reserved.empty()) return sheet.grown((border + padding) * -2);
  const Size whole = aligned_down(sheet);
  // The longest stretch of an axis that is clear. A region as long as the sheet only bars the other axis.
  const auto longest_clear = [&](bool upward) {
    std::vector<std::pair<Length, Length>> taken{{whole.along(upward), {}}};
    for (const auto& [x, y, size] : reserved) {
      if (size.along(upward) < sheet.along(upward) || size.holds(sheet))
        taken.emplace_back(aligned_down({x, y}).along(upward),
                           aligned_up({x + size.width, y + size.height}).along(upward));
    }
    std::sort(taken.begin(), taken.end());
    Length longest;
    Length from;
    for (const auto& [start, end] : taken) {
      longest = std::max(longest, std::min(start, whole.along(upward)) - from);
      from = std::max(from, end);
    }
    return longest;
  };
  return Size{longest_clear(false), longest_clear(true)}.grown(inset() * -2);
}

Range Capabilities::sheet_sides() const {
  Length past_reserved;
  for (const auto& [x, y, size] : reserved)
    past_reserved = std::max(past_reserved, aligned_up({x + size.width, y + size.height}).longer());
  const Range with_room{aligned_up(past_reserved + eps).longer() + inset() * 2, longest_outside_side};
  return with_room.within(sheets.value_or(with_room));
}

bool Capabilities::owes_a_place(Size piece, Size sheet) const {
  const Size largest = room(sheet);
  return piece.shorter() >= eps && (largest.holds(piece) || (rotate && largest.holds(piece.rotated())));
}

}  // namespace squarecheck
