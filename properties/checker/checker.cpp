#include "checker/checker.hpp"

#include <boost/geometry/algorithms/intersection.hpp>
#include <numeric>

#include "neighbours.hpp"
#include "sweep.hpp"

namespace squarecheck::checker {
namespace {

// The least index of a box that meets an earlier one, or the count of boxes.
std::size_t first_overlap(std::span<const Box> boxes) {
  const std::vector<std::size_t> found = Sweep().dropouts(boxes, 1);
  return found.empty() ? boxes.size() : found[0];
}

std::size_t first_overlap_by_page(std::span<const Box> boxes, std::span<const Stay> stays) {
  std::vector<std::size_t> order(boxes.size());
  std::iota(order.begin(), order.end(), std::size_t{0});
  std::stable_sort(order.begin(), order.end(),
                   [&](std::size_t a, std::size_t b) { return stays[a].page < stays[b].page; });
  std::size_t first = boxes.size();
  std::vector<Box> page;
  for (std::size_t from = 0, to = 0; from < order.size(); from = to) {
    for (page.clear(); to < order.size() && stays[order[to]].page == stays[order[from]].page; ++to)
      page.push_back(boxes[order[to]]);
    if (const std::size_t found = first_overlap(page); found < page.size())
      first = std::min(first, order[from + found]);
  }
  return first;
}

Fault overlap_of(std::span<const Box> boxes, std::size_t index, std::size_t other) {
  Shape shared{{0, 0}, {0, 0}};
  bg::intersection(shape(boxes[other]), shape(boxes[index]), shared);
  const Point low = shared.min_corner();
  const Point high = shared.max_corner();
  return {FaultKind::overlap,
          index,
          other,
          {low.get<0>(), low.get<1>(), high.get<0>() - low.get<0>(), high.get<1>() - low.get<1>()}};
}

}  // namespace

std::optional<Fault> first_own_fault(std::span<const Box> boxes, const Sheet& sheet) {
  const Shape container{{0, 0}, {sheet.width, sheet.height}};
  const Shape within_border{{sheet.border, sheet.border},
                            {sheet.width - sheet.border, sheet.height - sheet.border}};
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    if (const auto kind = own_fault(boxes[i], container)) return Fault{*kind, i, 0, {}};
    if (sheet.border > 0 && own_fault(boxes[i], within_border)) return Fault{FaultKind::border, i, 0, {}};
    if ((sheet.align > 1 && boxes[i].x % sheet.align != 0) ||
        (sheet.align_y > 1 && boxes[i].y % sheet.align_y != 0))
      return Fault{FaultKind::misaligned, i, 0, {}};
    for (const Box& region : sheet.reserved) {
      if (interiors_meet(region, boxes[i])) return Fault{FaultKind::reserved, i, 0, region};
    }
  }
  return std::nullopt;
}

std::optional<Fault> first_fault(std::span<const Box> boxes, std::int64_t width, std::int64_t height) {
  return first_fault(boxes, {}, {width, height});
}

std::optional<Fault> first_fault(std::span<const Box> boxes, std::span<const Stay> stays,
                                 const Sheet& sheet) {
  const std::optional<Fault> own = first_own_fault(boxes, sheet);
  if (own) boxes = boxes.first(own->index);

  // Two boxes are too close exactly if they overlap once each has grown by the padding.
  std::vector<Box> grown;
  if (sheet.padding > 0) {
    for (const Box& box : boxes)
      grown.push_back({box.x, box.y, box.width + sheet.padding, box.height + sheet.padding});
  }
  const std::span<const Box> judged = sheet.padding > 0 ? std::span<const Box>(grown) : boxes;
  const bool some_go =
      std::any_of(stays.begin(), stays.end(), [&](const Stay& stay) { return stay.until < boxes.size(); });
  const std::size_t index = some_go || sheet.aliases ? first_overlap_over_time(judged, stays, sheet.aliases)
                            : stays.empty()          ? first_overlap(judged)
                                                     : first_overlap_by_page(judged, stays);
  if (index == boxes.size()) return own;

  std::optional<Fault> too_close;
  for (std::size_t other = 0; other < index; ++other) {
    const bool there =
        stays.empty() || (stays[other].page == stays[index].page && stays[other].until > index);
    if (!there || (sheet.aliases && boxes[other] == boxes[index])) continue;
    if (interiors_meet(boxes[other], boxes[index])) return overlap_of(boxes, index, other);
    if (!too_close && interiors_meet(judged[other], judged[index]))
      too_close = {FaultKind::padding, index, other, {}};
  }
  return too_close;
}

bool is_within(const Box& box, const Box& bounds) {
  return bounds.width > 0 && bounds.height > 0 && !own_fault(box, shape(bounds));
}

Overlaps overlaps(std::span<const Box> boxes, std::size_t most,
                  const std::function<bool(std::size_t, std::size_t)>& really) {
  // Each dropout meets an earlier box, so the first overlaps involve only the first dropouts.
  const std::size_t wanted = really || most >= boxes.size() ? boxes.size() : most + 1;
  std::vector<std::size_t> suspects = std::move(Sweep().dropouts(boxes, wanted));
  const bool cut = !suspects.empty() && suspects.size() == wanted;
  const std::size_t last = cut ? *std::max_element(suspects.begin(), suspects.end()) + 1 : boxes.size();
  return overlaps_with(boxes.first(last), std::move(suspects), most, really);
}

}  // namespace squarecheck::checker
