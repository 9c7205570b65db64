#include "properties/subject/subject.hpp"

namespace squarecheck {

Subject::Subject(const Descriptor& described)
    : Contract{{}, described.capabilities(), described.outside, described.offline}, kind(&described) {
  constexpr Length usual_pixels{4096};
  if (outside) units = Units::of_pixels(usual_pixels);
  for (const Setting& setting : kind->settings) settings.push_back(setting.usual);
}

Size Subject::sheet() const {
  return {units.container.width / kind->grain * kind->grain,
          units.container.height / kind->grain * kind->grain};
}

std::optional<Area> Subject::budget() const {
  return budget_override || !kind->guarantee ? budget_override : kind->guarantee->of(whole());
}

Subject Subject::on(Size chosen) const {
  Subject held = *this;
  held.sheet_varies = false;
  if (chosen == sheet()) return held;
  held.units.container = chosen;
  held.budget_override.reset();
  return held;
}

ClaimSet Subject::claims() const {
  const ClaimSet of_any = general::that_apply(*this, false) & ~catalog()[general::guarantee].bit;
  return (catalog().own() | of_any | (budget() ? packing_claim().bit : 0)) & ~skipped;
}

ClaimSet Subject::traits() const { return outside ? general::that_apply(*this, true) & ~skipped : 0; }

std::unique_ptr<Narrator> Subject::make_narrator() const {
  return kind->narrator ? kind->narrator(*this) : std::make_unique<Narrator>();
}

const Descriptor& outside_descriptor() {
  static const Descriptor described{.name = "exec", .outside = true, .generator_version = 4};
  return described;
}

}  // namespace squarecheck
