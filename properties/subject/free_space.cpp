#include "properties/subject/free_space.hpp"

#include <algorithm>
#include <vector>

namespace squarecheck {

std::vector<bool> still_in_place(std::span<const Step> steps) {
  std::vector<bool> present(steps.size());
  std::vector<std::size_t> step_of_piece;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    present[i] = steps[i].placed();
    if (steps[i].event.frees()) {
      present[step_of_piece.at(steps[i].event.freed())] = false;
    } else {
      step_of_piece.push_back(i);
    }
  }
  return present;
}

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

std::optional<Placement> lowest_spot(std::span<const Step> steps, Size sheet, const Terms& terms,
                                     Size piece) {
  const auto right = [&](const Step& step) { return step.at.x + step.covers().width + terms.padding; };
  const auto top = [&](const Step& step) { return step.at.y + step.covers().height + terms.padding; };
  // A free spot can slide down until it rests on the floor or on a piece.
  std::vector<Length> floors{terms.border};
  std::vector<Step> placed;
  const std::vector<bool> present = still_in_place(steps);
  for (std::size_t i = 0; i < steps.size(); ++i) {
    if (!present[i] || steps[i].page != 0 || steps[i].event.shorter() < eps) continue;
    placed.push_back(steps[i]);
    floors.push_back(top(steps[i]));
  }
  std::sort(floors.begin(), floors.end());
  floors.erase(std::unique(floors.begin(), floors.end()), floors.end());
  std::sort(placed.begin(), placed.end(), [](const Step& a, const Step& b) { return a.at.x < b.at.x; });

  const Size padded = piece.grown(terms.padding);
  for (const Length y : floors) {
    if (y + piece.height + terms.border > sheet.height) break;
    Length x = terms.border;
    for (const Step& step : placed) {
      if (step.at.x >= x + padded.width) break;
      if (step.at.y < y + padded.height && y < top(step)) x = std::max(x, right(step));
    }
    if (x + piece.width + terms.border <= sheet.width) return Placement{x, y};
  }
  return std::nullopt;
}

}  // namespace

std::optional<Step> free_spot(std::span<const Step> steps, Size sheet, const Terms& terms, Size piece) {
  if (const auto at = lowest_spot(steps, sheet, terms, piece)) return Step{piece, *at};
  const auto at = terms.turn ? lowest_spot(steps, sheet, terms, piece.turned()) : std::nullopt;
  return at ? std::optional(Step{.event = piece, .at = *at, .turned = true}) : std::nullopt;
}

}  // namespace squarecheck
