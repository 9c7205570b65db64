#include "engine/events/free_space.hpp"

#include <algorithm>
#include <vector>

namespace squarecheck {

Length gap_beside(std::span<const Step> steps, Size sheet, bool upward, unsigned back,
                  std::span<const Room> rooms) {
  constexpr std::size_t recent = 256;
  steps = steps.last(std::min(steps.size(), recent));
  Length end = sheet.along(upward);
  const auto along = [&](const Step& step) { return upward ? step.at.y : step.at.x; };
  const auto across = [&](const Step& step) { return upward ? step.at.x : step.at.y; };
  // A broken packer may answer with any number, and sums of those would overflow.
  const auto usable = [&](const Step& step) {
    return step.placed() && std::min(step.at.x, step.at.y) >= Length{} && sheet.holds({step.at.x, step.at.y});
  };
  const Step* from = nullptr;
  for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
    if (!usable(*step)) continue;
    from = &*step;
    if (back-- == 0) break;
  }
  if (from == nullptr) return end;
  const Length start = along(*from) + from->covers().along(upward);
  for (const Step& other : steps) {
    if (!usable(other) || other.page != from->page || along(other) < start) continue;
    if (across(other) <= across(*from) && across(*from) < across(other) + other.covers().along(!upward))
      end = std::min(end, along(other));
  }
  for (const Room& room : rooms) {
    const bool inside = room.x <= from->at.x && from->at.x < room.x + room.size.width &&
                        room.y <= from->at.y && from->at.y < room.y + room.size.height;
    const Length wall = (upward ? room.y : room.x) + room.size.along(upward);
    if (inside && wall > start) end = std::min(end, wall);
  }
  return end - start;
}

Length widest_gap(std::span<const Step> steps, Size sheet, bool upward, std::span<const Room> rooms) {
  constexpr std::size_t latest = 24;
  steps = steps.last(std::min(steps.size(), 2 * latest));
  Length widest;
  for (unsigned back = 0; back < latest; ++back)
    widest = std::max(widest, gap_beside(steps, sheet, upward, back, rooms));
  return widest;
}

namespace {

// `placed` is sorted by x.
std::optional<Placement> lowest_spot(std::span<const Stay> placed, Size sheet,
                                     const Capabilities& capabilities, Size piece) {
  const auto past = [&](const Stay& stay) {
    return capabilities.aligned_up(
        Size{stay.at.x + stay.covers().width, stay.at.y + stay.covers().height}.grown(capabilities.padding));
  };
  const auto top = [&](const Stay& stay) { return past(stay).height; };
  const Size first = capabilities.aligned_up(capabilities.border);

  // A free spot can slide down until it rests on the floor or on a piece.
  std::vector<Length> floors{first.height};
  floors.reserve(placed.size() + 1);
  for (const Stay& stay : placed) floors.push_back(top(stay));
  std::sort(floors.begin(), floors.end());
  floors.erase(std::unique(floors.begin(), floors.end()), floors.end());

  const Size padded = piece.grown(capabilities.padding);
  for (const Length y : floors) {
    if (y + piece.height + capabilities.border > sheet.height) break;
    Length x = first.width;
    for (const Stay& stay : placed) {
      if (stay.at.x >= x + padded.width) break;
      if (stay.at.y < y + padded.height && y < top(stay)) x = std::max(x, past(stay).width);
    }
    if (y >= first.height && x + piece.width + capabilities.border <= sheet.width) return Placement{x, y};
  }
  return std::nullopt;
}

}  // namespace

std::optional<Answer> free_spot_before(std::size_t step, const Occupancy& occupancy,
                                       const Capabilities& capabilities, Size piece, std::uint32_t page) {
  std::vector<Stay> placed;
  for (const Stay& stay : occupancy.stays()) {
    if (stay.in_place_before(step) && stay.page == page && stay.size.shorter() >= eps) placed.push_back(stay);
  }
  for (const auto& [x, y, size] : capabilities.reserved) placed.push_back({{{x, y}}, size});
  std::sort(placed.begin(), placed.end(), [](const Stay& a, const Stay& b) { return a.at.x < b.at.x; });

  const Size sheet = capabilities.aligned_down(occupancy.before(step).sheet);

  if (const auto at = lowest_spot(placed, sheet, capabilities, capabilities.aligned_up(piece)))
    return Answer{*at, page};
  const auto at = capabilities.rotate
                      ? lowest_spot(placed, sheet, capabilities, capabilities.aligned_up(piece.rotated()))
                      : std::nullopt;
  return at ? std::optional(Answer{*at, page, true}) : std::nullopt;
}

}  // namespace squarecheck
