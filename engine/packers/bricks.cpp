#include <algorithm>
#include <stdexcept>
#include <tuple>

#include "squarecheck/rivals.hpp"

namespace squarecheck {

Bricks::Bricks(Length container) {
  if (container < Length{8})
    throw std::invalid_argument("the container's side must be at least 8 grid units");
  widths_ = {container, floor_sqrt(squared(container) / 2)};
  while (widths_.back() >= eps) widths_.push_back(widths_[widths_.size() - 2] / 2);
  free_.reserve(widths_.size() + 2);
  reset();
}

void Bricks::reset() {
  free_ = {{0, {}, {}, true}, {3, {}, widths_[1], true}, {3, widths_[3], widths_[1], true}};
}

Placement Bricks::place(Length side) {
  if (side < eps || side > widths_[0]) return Placement::refused(Refusal::bad_side);
  const auto too_narrow =
      std::partition_point(widths_.begin(), widths_.end(), [&](Length w) { return w >= side; });
  if (too_narrow - widths_.begin() < 2) return Placement::refused(Refusal::no_free_brick);
  const auto level = static_cast<std::size_t>(too_narrow - widths_.begin() - 2);

  // The smallest that holds the square, then the lowest, then the leftmost.
  const auto rank = [&](const Brick& b) { return std::tuple(b.level > level, level - b.level, b.y, b.x); };
  const auto best = std::min_element(free_.begin(), free_.end(),
                                     [&](const Brick& a, const Brick& b) { return rank(a) < rank(b); });
  if (best == free_.end() || best->level > level) return Placement::refused(Refusal::no_free_brick);

  Brick brick = *best;
  free_.erase(best);
  while (brick.level < level) {
    const Length half = widths_[brick.level + 2];
    Brick other{brick.level + 1, brick.x, brick.y, !brick.lying};
    (brick.lying ? other.x : other.y) += half;
    free_.push_back(other);
    brick = {other.level, brick.x, brick.y, other.lying};
  }
  return {brick.x, brick.y};
}

}  // namespace squarecheck
