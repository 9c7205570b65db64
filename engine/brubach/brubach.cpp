#include "squarecheck/brubach.hpp"

#include <algorithm>

#include "rules.hpp"

namespace squarecheck {
namespace {

using Rules = rules::Rules<Length>;

Placement placement(const rules::Spot<Length>& spot) { return {spot.x, spot.y, spot.shelf, spot.refusal}; }

std::int64_t row_of(Shelf shelf) {
  switch (shelf) {
    case Shelf::p1: return 0;
    case Shelf::p2: return 1;
    case Shelf::p4: return 3;
    default: return 2;
  }
}

}  // namespace

Brubach::Brubach(Length container, const Settings& settings)
    : layout_(std::make_shared<const Layout>(container, settings)) {
  reset();
}

void Brubach::reset() {
  frontier_ = Rules::empty(layout_->plan_);
  std::fill_n(column_used_.begin(), layout_->classes(), Length{});
  std::fill_n(column_shelf_.begin(), layout_->classes(), Shelf::buffer);
}

template <class Observer>
Placement Brubach::place_observed(Length side, Observer column_closed) {
  const Layout& layout = *layout_;
  const auto& plan = layout.plan_;
  if (side < eps || side > plan.side) return Placement::refused(Refusal::bad_side);
  if (side > layout.heights_[1]) return placement(Rules::square(plan, frontier_, side));

  const std::size_t k = layout.size_class(side);
  const Length width = layout.heights_[k];
  if (!Rules::column_takes(column_used_[k], side, plan.quarter)) {
    const auto column = Rules::strip(plan, frontier_, width);
    if (column.refusal != Refusal::none) return Placement::refused(Refusal::no_room_for_column);
    column_x_[k] = column.x;
    column_used_[k] = {};
    column_shelf_[k] = column.shelf;
    column_closed();
  }
  const Shelf shelf = column_shelf_[k];
  const Length left = shelf == Shelf::buffer ? layout.buffer_x(k) : column_x_[k];
  const Length floor = shelf == Shelf::buffer ? layout.buffer_y(k) : plan.quarter * row_of(shelf);
  const Length y = floor + column_used_[k];
  column_used_[k] += side;
  return {left + width - side, y, shelf};
}

Placement Brubach::place(Length side) {
  return place_observed(side, [] {});
}

Placement Brubach::place(Length side, Closings& closings) {
  const Closings before{false, frontier_.b0_closed, frontier_.closed_to_strips, frontier_.closed_to_mediums};
  bool column = false;
  const Placement result = place_observed(side, [&column] { column = true; });
  closings = {column, frontier_.b0_closed != before.b0, frontier_.closed_to_strips != before.bottom_to_strips,
              frontier_.closed_to_mediums != before.bottom_to_mediums};
  return result;
}

}  // namespace squarecheck
