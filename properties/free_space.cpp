#include "properties/free_space.hpp"

#include <algorithm>
#include <vector>

namespace squarecheck {

Length gap_beside(std::span<const Step> steps, Length container, unsigned variant) {
  if (steps.empty()) return container;
  const bool upward = variant % 2 == 1;
  const auto along = [&](const Step& step) { return upward ? step.at.y : step.at.x; };
  const auto across = [&](const Step& step) { return upward ? step.at.x : step.at.y; };
  const Step& from = steps[steps.size() - 1 - variant / 2 % 4 % steps.size()];
  const Length start = along(from) + from.side;
  Length end = container;
  for (const Step& other : steps) {
    const bool in_line = across(other) <= across(from) && across(from) < across(other) + other.side;
    if (in_line && along(other) >= start) end = std::min(end, along(other));
  }
  return end - start;
}

std::optional<Placement> free_spot(std::span<const Step> steps, Length container, Length side) {
  // A free spot can slide down until it rests on the floor or on a square.
  std::vector<Length> floors{Length{}};
  std::vector<Step> placed;
  for (const Step& step : steps) {
    if (!step.at) continue;
    placed.push_back(step);
    floors.push_back(step.at.y + step.side);
  }
  std::sort(floors.begin(), floors.end());
  floors.erase(std::unique(floors.begin(), floors.end()), floors.end());
  std::sort(placed.begin(), placed.end(), [](const Step& a, const Step& b) { return a.at.x < b.at.x; });

  for (const Length y : floors) {
    if (y + side > container) break;
    Length x;
    for (const Step& step : placed) {
      if (step.at.x >= x + side) break;
      if (step.at.y < y + side && y < step.at.y + step.side) x = std::max(x, step.at.x + step.side);
    }
    if (x + side <= container) return Placement{x, y};
  }
  return std::nullopt;
}

}  // namespace squarecheck
