#include <algorithm>
#include <stdexcept>

#include "checker/checker.hpp"
#include "engine/text/text.hpp"
#include "squarecheck/checker.hpp"

namespace squarecheck {

std::optional<BadPlacement> check_placements(Extent sheet, const std::vector<Rect>& placed, Spacing spacing) {
  constexpr std::int64_t longest = std::int64_t{1} << 60U;
  if (std::min(sheet.width, sheet.height) < 1)
    throw std::invalid_argument("the sheet's sides must be positive");
  const auto [least, most] = std::minmax({sheet.width, sheet.height, spacing.padding, spacing.border});
  if ((spacing.padding != 0 || spacing.border != 0) && (least < 0 || most > longest))
    throw std::invalid_argument("the padding, the border and the sheet's sides must be from 0 to 2^60");

  std::vector<checker::Box> boxes;
  boxes.reserve(placed.size());
  for (const Rect& rect : placed) boxes.push_back({rect.x, rect.y, rect.width, rect.height});
  const auto fault =
      checker::first_fault(boxes, {}, {sheet.width, sheet.height, spacing.padding, spacing.border});
  if (!fault) return std::nullopt;

  const auto box = [&](std::size_t i) {
    return concat("piece ", i, " (", placed[i].width, 'x', placed[i].height, ") at (", placed[i].x, ", ",
                  placed[i].y, ')');
  };
  const auto bad = [&](std::optional<std::size_t> other, const auto&... words) {
    return BadPlacement{fault->index, other, concat(box(fault->index), words...)};
  };
  switch (fault->kind) {
    case checker::FaultKind::empty: return bad({}, " has no area");
    case checker::FaultKind::overlap: return bad(fault->other, " overlaps ", box(fault->other));
    case checker::FaultKind::padding:
      return bad(fault->other, " is closer than the padding of ", spacing.padding, " to ", box(fault->other));
    case checker::FaultKind::border:
      return bad({}, " is closer than the border of ", spacing.border, " to the sheet's edge");
    default: return bad({}, " is not inside the sheet, ", sheet.width, 'x', sheet.height);
  }
}

}  // namespace squarecheck
