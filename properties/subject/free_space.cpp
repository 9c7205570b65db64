#include "properties/subject/free_space.hpp"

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

std::optional<Placement> lowest_spot(const Occupancy& occupancy, const Capabilities& capabilities,
                                     Size piece) {
  const Size sheet = occupancy.now().sheet;
  const auto right = [&](const Stay& stay) { return stay.at.x + stay.covers().width + capabilities.padding; };
  const auto top = [&](const Stay& stay) { return stay.at.y + stay.covers().height + capabilities.padding; };

  // A free spot can slide down until it rests on the floor or on a piece.
  std::vector<Length> floors{capabilities.border};
  std::vector<Stay> placed;
  for (const Stay& stay : occupancy.stays()) {
    if (!stay.in_place() || stay.page != 0 || stay.size.shorter() < eps) continue;
    placed.push_back(stay);
    floors.push_back(top(stay));
  }
  std::sort(floors.begin(), floors.end());
  floors.erase(std::unique(floors.begin(), floors.end()), floors.end());
  std::sort(placed.begin(), placed.end(), [](const Stay& a, const Stay& b) { return a.at.x < b.at.x; });

  const Size padded = piece.grown(capabilities.padding);
  for (const Length y : floors) {
    if (y + piece.height + capabilities.border > sheet.height) break;
    Length x = capabilities.border;
    for (const Stay& stay : placed) {
      if (stay.at.x >= x + padded.width) break;
      if (stay.at.y < y + padded.height && y < top(stay)) x = std::max(x, right(stay));
    }
    if (x + piece.width + capabilities.border <= sheet.width) return Placement{x, y};
  }
  return std::nullopt;
}

}  // namespace

std::optional<Answer> free_spot(const Occupancy& occupancy, const Capabilities& capabilities, Size piece) {
  if (const auto at = lowest_spot(occupancy, capabilities, piece)) return Answer{*at};
  const auto at = capabilities.rotate ? lowest_spot(occupancy, capabilities, piece.rotated()) : std::nullopt;
  return at ? std::optional(Answer{*at, 0, true}) : std::nullopt;
}

}  // namespace squarecheck
