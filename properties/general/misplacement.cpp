#include "properties/general/misplacement.hpp"

#include <algorithm>

namespace squarecheck {

std::optional<Misplacement> first_misplacement(const Occupancy& occupancy, const Capabilities& capabilities) {
  std::vector<const Stay*> stays;
  std::vector<checker::Box> boxes;
  stays.reserve(occupancy.stays().size());
  boxes.reserve(occupancy.stays().size());
  bool plain = true;
  for (const Stay& stay : occupancy.stays()) {
    // One that was announced to move again within the same step was never seen there.
    if (stay.size.shorter() < eps || stay.from == stay.until) continue;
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

  const auto sheet_of = [&](std::size_t box) { return occupancy.before(stays[box]->from + 1).sheet; };
  std::vector<checker::Box> reserved;
  for (const auto& [x, y, size] : capabilities.reserved)
    reserved.push_back({x.units, y.units, size.width.units, size.height.units});
  const auto rules_on = [&](Size sheet) {
    return checker::Sheet{sheet.width.units,
                          sheet.height.units,
                          capabilities.padding.units,
                          capabilities.border.units,
                          capabilities.aliases,
                          capabilities.align.width.units,
                          capabilities.align.height.units,
                          reserved};
  };
  std::optional<checker::Fault> fault = checker::first_fault(boxes, times, rules_on(occupancy.now().sheet));

  // A later growth does not mend a piece that was outside the sheet of its own time.
  for (std::size_t i = 0; i < (fault ? fault->index : boxes.size()) && sheet_of(i) != occupancy.now().sheet;
       ++i) {
    if (const auto own = checker::first_own_fault({&boxes[i], 1}, rules_on(sheet_of(i))))
      fault = {own->kind, i, 0, own->shared};
  }
  if (!fault) return std::nullopt;
  return Misplacement{fault->kind, *stays[fault->index], *stays[fault->other], fault->shared,
                      sheet_of(fault->index)};
}

}  // namespace squarecheck
