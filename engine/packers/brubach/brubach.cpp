#include "squarecheck/brubach.hpp"

#include <algorithm>

#include "rules.hpp"

namespace squarecheck {
namespace {

using Rules = rules::Rules<Length>;

}  // namespace

Brubach::Brubach(Length container, const Settings& settings)
    : layout_(std::make_shared<const Layout>(container, settings)) {
  reset();
}

void Brubach::reset() {
  frontier_ = Rules::empty(layout_->plan_);
  std::copy_n(layout_->buffers_.begin(), layout_->classes(), columns_.begin());
}

Placement Brubach::place(Length side) {
  new_column_ = false;
  const Layout& layout = *layout_;
  const auto& plan = layout.plan_;
  if (side < eps || side > plan.side) return Placement::refused(Refusal::bad_side);
  if (side > layout.classes_.height(1)) return placement(Rules::square(plan, frontier_, side));

  const std::size_t k = layout.size_class(side);

  const auto spot = Rules::very_small(plan, frontier_, columns_[k], layout.classes_.height(k), side);
  new_column_ = spot.new_column;
  return placement(spot);
}

}  // namespace squarecheck
