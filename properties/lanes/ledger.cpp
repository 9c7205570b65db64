#include "properties/lanes/ledger.hpp"

#include <algorithm>

namespace squarecheck::lanes {

std::vector<Length> class_heights(const Subject& subject) {
  constexpr std::array thousandths{500, 708, 650, 577, 540};
  std::vector<Length> heights{subject.sheet().width / 4};
  while (heights.back() > eps) {
    const int share = thousandths.at(std::min(heights.size(), thousandths.size()) - 1);
    heights.push_back({static_cast<std::int64_t>(Int128{heights.back().units} * share / 1000)});
  }
  return heights;
}

Ledger::Ledger(const Subject& subject)
    : side_(subject.sheet().width),
      quarter_(side_ / 4),
      park_(Ratio{subject.settings.front()}.of(side_)),
      heights_(class_heights(subject)) {
  reset();
}

void Ledger::reset() {
  columns_.assign(heights_.size(), {});
  used_.fill({});
  limit_.fill(side_);
  highest_standing_ = {};
  leftmost_standing_ = lowest_hanging_ = side_;
  small_area_ = {};
}

std::size_t Ledger::size_class(Length side) const {
  const auto below =
      std::partition_point(heights_.begin(), heights_.end(), [&](Length height) { return side <= height; });
  return static_cast<std::size_t>(below - heights_.begin()) - 1;
}

std::optional<std::size_t> Ledger::lane_for(Length width) const {
  const std::size_t first_top = used_[2] < used_[3] ? 2 : 3;
  const std::array<std::pair<std::size_t, Length>, 5> order{
      {{0, side_}, {first_top, park()}, {1, side_}, {first_top, side_}, {first_top ^ 1U, side_}}};
  for (const auto& [lane, end] : order) {
    if (width <= gap(lane) && width <= end - used_[lane]) return lane;
  }
  return std::nullopt;
}

std::array<Length, 3> Ledger::room_for_big() const {
  // A square that grows from a corner meets each lane's strips, unless it stays short of that lane.
  const auto growing = [&](Length right, Length most, std::initializer_list<std::size_t> lanes) {
    Length before_lane;
    for (const std::size_t lane : lanes) {
      most = std::min(most, std::max(before_lane, right - used_[lane]));
      before_lane += quarter_;
    }
    return most;
  };
  return {growing(leftmost_standing_, lowest_hanging_, {0, 1, 2, 3}),
          growing(limit_[3], side_ - highest_standing_, {3, 2, 1, 0}),
          growing(leftmost_standing_, std::min(quarter_ * 2, lowest_hanging_ - quarter_), {1, 2})};
}

std::optional<Ledger::Place> Ledger::due(Length side) const {
  if (side < eps || side > side_) return std::nullopt;
  if (side > quarter_) {
    const auto [on_the_floor, at_the_ceiling, on_lane_0] = room_for_big();
    if (side <= on_the_floor) return Place{leftmost_standing_ - side, {}};
    const bool second_row_first = limit_[3] < leftmost_standing_ && side <= on_lane_0;
    if (side <= at_the_ceiling && !second_row_first) return Place{limit_[3] - side, side_ - side};
    return side <= on_lane_0 ? std::optional(Place{leftmost_standing_ - side, quarter_}) : std::nullopt;
  }
  const std::size_t k = size_class(side);
  if (k > 0 && side <= columns_[k].gap) return Place{columns_[k].right - side, columns_[k].top};
  const Length width = k > 0 ? heights_[k] : side;
  const std::optional<std::size_t> lane = lane_for(width);
  if (!lane) return std::nullopt;
  return Place{used_[*lane] + width - side, quarter_ * static_cast<std::int64_t>(*lane), {k > 0}};
}

void Ledger::record(const Step& step) {
  const Length side = step.piece().width;
  const Length right = step.at.x + side;
  const Length top = step.at.y + side;
  const auto lane_at = [&](Length y) { return static_cast<std::size_t>(y.units / quarter_.units); };
  const std::size_t lowest = lane_at(step.at.y);
  if (side > quarter_) {
    for (std::size_t lane = lowest; lane <= lane_at(top - eps); ++lane)
      limit_[lane] = std::min(limit_[lane], step.at.x);
    if (top == side_ && step.at.y > Length{}) {
      lowest_hanging_ = std::min(lowest_hanging_, step.at.y);
    } else {
      leftmost_standing_ = std::min(leftmost_standing_, step.at.x);
      highest_standing_ = std::max(highest_standing_, top);
    }
    return;
  }
  small_area_ += squared(side);
  used_[lowest] = std::max(used_[lowest], right);
  columns_[size_class(side)] = {right, top, quarter_ * static_cast<std::int64_t>(lowest + 1) - top};
}

Length Ledger::cheapest_refused(Groups groups) const {
  const Length widest = std::max({gap(0), gap(1), gap(2), gap(3)});
  Length very_small;
  for (std::size_t k = 1; (groups & group::very_small) != 0 && k < classes() && heights_[k] > widest; ++k) {
    const Length overflows = std::max(columns_[k].gap, k + 1 < classes() ? heights_[k + 1] : Length{}) + eps;
    if (overflows <= heights_[k]) very_small = overflows;
  }
  if (very_small > Length{}) return very_small;
  if ((groups & group::small) != 0 && widest < quarter_) return std::max(widest, eighth()) + eps;
  const Length room = std::ranges::max(room_for_big());
  if ((groups & group::medium) != 0 && room < quarter_ * 2) return std::max(room, quarter_) + eps;
  return (groups & group::large) != 0 && room < side_ ? std::max(room, quarter_ * 2) + eps : Length{};
}

}  // namespace squarecheck::lanes
