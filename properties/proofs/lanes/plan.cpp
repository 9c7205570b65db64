#include "properties/proofs/lanes/plan.hpp"

#include "engine/packers/lanes/rules.hpp"
#include "properties/proofs/lanes/state.hpp"
#include "properties/proofs/model.hpp"

namespace squarecheck::lanes {
namespace {

template <class On, class Rules>
proof::Model model(const Rules& rules) {
  return [=](const Subject& subject) {
    const On on{subject.sheet().width};
    const auto plan = assumed_plan<typename On::Number>(on, park_of(subject));
    const std::vector<Length> widths = proof::class_widths(on.side / 8, Lanes::class_ratios);
    return std::make_unique<proof::ShelfModel<On, Rules, std::decay_t<decltype(plan)>>>(
        on, rules, plan, widths, std::vector(widths.size(), rules.no_column(plan)));
  };
}

}  // namespace

proof::Models models(const SymbolicRules& symbolic) {
  return {model<proof::OnNumbers>(rules::LaneRules<proof::Exact>{}), model<proof::OnSymbols>(symbolic)};
}

}  // namespace squarecheck::lanes
