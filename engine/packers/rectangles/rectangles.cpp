#include "squarecheck/rectangles.hpp"

#include <algorithm>
#include <stdexcept>

#include "rules.hpp"

namespace squarecheck {

Rectangles::Rectangles(Length container) {
  if (container < Length{4})
    throw std::invalid_argument("the container's side must be at least 4 grid units");
  const Length quarter = container / 4;
  plan_ = {quarter * 4,
           {{{}, quarter, quarter * 2, quarter * 3}},
           detail::Threshold(upper_lead.of(quarter * 4)),
           detail::Threshold(lower_lead.of(quarter * 4))};
  classes_ = std::make_shared<const detail::SizeClasses>(quarter, class_ratios);
  if (classes_->count() > columns_.size()) throw std::logic_error("class_ratios make too many classes");
  reset();
}

void Rectangles::reset() {
  frontier_ = rules::RectangleRules<Length>::empty(plan_);
  std::fill_n(columns_.begin(), classes_->count(), rules::RectangleRules<Length>::no_column(plan_));
}

RectanglePlacement Rectangles::place(Length width, Length height) {
  using Placing = rules::RectangleRules<Length>;
  new_column_ = false;
  const Length length = std::max(width, height);
  const Length thickness = std::min(width, height);
  if (thickness < eps || length > plan_.side) return {Placement::refused(Refusal::bad_side)};
  const std::size_t k = length > classes_->height(1) ? 0 : classes_->of(length);
  const auto [spot, upright] =
      k == 0 ? Placing::piece(plan_, frontier_, length, thickness)
             : Placing::very_small(plan_, frontier_, columns_[k], classes_->height(k), thickness);
  new_column_ = spot.new_column;
  return {placement(spot), spot.refusal == Refusal::none && height != (upright ? length : thickness)};
}

}  // namespace squarecheck
