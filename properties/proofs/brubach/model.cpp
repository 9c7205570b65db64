#include "properties/proofs/model.hpp"

#include "engine/packers/brubach/rules.hpp"
#include "properties/brubach/ledger/settings.hpp"
#include "properties/proofs/brubach/steps.hpp"

namespace squarecheck::brubach {
namespace {

template <class On, class Rules>
proof::Model model(const Rules& rules) {
  return [=](const Subject& subject) {
    const On on{subject.sheet().width};
    const Settings settings = settings_of(subject.settings);
    auto plan = assumed_plan([&](int n) { return on(on.side / 4 * n); }, on(Length{}),
                             on(proof::rounded_down(settings.b0, on.side)), on(Length{}), settings.top_rule);
    using Model = proof::ShelfModel<On, Rules, decltype(plan)>;
    const std::vector<Length> widths = proof::class_widths(on.side / 8, assumed_ratios(settings));
    typename Model::Columns buffers;
    for (const Length width : widths)
      buffers.push_back(rules.buffer(plan, on(width), is_before_b0(buffers.size() + 1)));
    return std::make_unique<Model>(on, rules, plan, widths, buffers);
  };
}

}  // namespace

proof::Models models(const SymbolicRules& symbolic) {
  return {model<proof::OnNumbers>(rules::Rules<proof::Exact>{}), model<proof::OnSymbols>(symbolic)};
}

}  // namespace squarecheck::brubach
