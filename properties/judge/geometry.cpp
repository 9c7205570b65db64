#include "properties/judge/geometry.hpp"

#include <algorithm>

namespace squarecheck {

std::optional<Misplacement> first_misplacement(const Occupancy& occupancy, const Capabilities& capabilities) {
  std::vector<const Stay*> stays;
  std::vector<checker::Box> boxes;
  stays.reserve(occupancy.stays().size());
  boxes.reserve(occupancy.stays().size());
  bool plain = true;
  for (const Stay& stay : occupancy.stays()) {
    if (stay.size.shorter() < eps) continue;
    stays.push_back(&stay);
    boxes.push_back(box_of(stay));
    plain = plain && stay.in_place() && stay.page == 0;
  }

  // The checker counts time in boxes, and not in steps.
  std::vector<checker::Stay> times;
  for (std::size_t i = 0; !plain && i < stays.size(); ++i) {
    const auto next = std::partition_point(stays.begin(), stays.end(),
                                           [&](const Stay* later) { return later->from < stays[i]->until; });
    times.push_back({stays[i]->page, static_cast<std::size_t>(next - stays.begin())});
  }

  const Size sheet = occupancy.now().sheet;
  const std::optional<checker::Fault> fault =
      checker::first_fault(boxes, times,
                           {sheet.width.units, sheet.height.units, capabilities.padding.units,
                            capabilities.border.units, capabilities.aliases});
  if (!fault) return std::nullopt;
  return Misplacement{fault->kind, *stays[fault->index], *stays[fault->other], fault->shared, sheet};
}

}  // namespace squarecheck
