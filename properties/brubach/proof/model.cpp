#include "properties/symbolic/model.hpp"

#include "engine/brubach/rules.hpp"
#include "properties/brubach/ledger/settings.hpp"
#include "properties/brubach/proof/steps.hpp"

namespace squarecheck::brubach {

std::unique_ptr<Packer> model(const Subject& subject) {
  using proof::Exact;
  using Model = proof::ShelfModel<rules::Rules<Exact>>;
  const Settings settings = settings_of(subject.settings);
  const Length side = subject.sheet().width;
  auto plan = assumed_plan([&](int n) { return Exact(Length{side.units / 4 * n}); }, Exact{},
                           Exact(proof::rounded_down(settings.b0, side)), Exact{}, settings.top_rule);
  const std::vector<Exact> widths = proof::class_widths(side / 8, assumed_ratios(settings));
  Model::Columns buffers;
  for (const Exact width : widths)
    buffers.push_back(rules::Rules<Exact>::buffer(plan, width, is_before_b0(buffers.size() + 1)));
  return std::make_unique<Model>(plan, widths, buffers);
}

}  // namespace squarecheck::brubach
