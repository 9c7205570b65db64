#include "squarecheck/lanes.hpp"

#include <algorithm>
#include <stdexcept>

#include "rules.hpp"

namespace squarecheck {

Lanes::Lanes(Length container, const LaneSettings& settings) {
  if (container < Length{8})
    throw std::invalid_argument("the container's side must be at least 8 grid units");
  if (settings.park < Ratio{} || settings.park > Ratio::percent(50))
    throw std::invalid_argument("park must be from 0 to 0.5");
  const Length quarter = container / 8 * 2;
  plan_ = {quarter * 4,
           {{{}, quarter, quarter * 2, quarter * 3}},
           detail::Threshold(settings.park.of(quarter * 4))};
  classes_ = std::make_shared<const detail::SizeClasses>(quarter, class_ratios);
  if (classes_->count() > columns_.size()) throw std::logic_error("class_ratios make too many classes");
  reset();
}

void Lanes::reset() {
  frontier_ = rules::LaneRules<Length>::empty(plan_);
  std::fill_n(columns_.begin(), classes_->count(), rules::LaneRules<Length>::no_column(plan_));
}

Placement Lanes::place(Length side) {
  new_column_ = false;
  if (side < eps || side > plan_.side) return Placement::refused(Refusal::bad_side);
  if (side > classes_->height(1)) return placement(rules::LaneRules<Length>::square(plan_, frontier_, side));
  const std::size_t k = classes_->of(side);
  const auto spot =
      rules::LaneRules<Length>::very_small(plan_, frontier_, columns_[k], classes_->height(k), side);
  new_column_ = spot.new_column;
  return placement(spot);
}

}  // namespace squarecheck
