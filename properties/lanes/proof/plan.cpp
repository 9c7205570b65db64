#include "properties/lanes/proof/plan.hpp"

#include "engine/lanes/rules.hpp"
#include "properties/symbolic/model.hpp"

namespace squarecheck::lanes {

std::unique_ptr<Packer> model(const Subject& subject) {
  using proof::Exact;
  using Rules = rules::LaneRules<Exact>;
  const Length side = subject.sheet().width;
  const auto plan = assumed_plan([&](int n) { return Exact(Length{side.units / 4 * n}); },
                                 Exact::unrounded(park_of(subject), side));
  const std::vector<Exact> widths = proof::class_widths(side / 8, assumed_ratios());
  return std::make_unique<proof::ShelfModel<Rules>>(plan, widths,
                                                    std::vector(widths.size(), Rules::no_column(plan)));
}

}  // namespace squarecheck::lanes
