#include "properties/subject/subject.hpp"

namespace squarecheck {

Subject::Subject(const Descriptor& described) : kind(&described), capabilities(described.capabilities()) {
  constexpr Length usual_pixels{4096};
  if (kind->outside) units = Units::of_pixels(usual_pixels);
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

bool Subject::takes(Size piece, Size on_sheet) const {
  return capabilities.allows(piece) &&
         (takes_any_size() ? piece.longer() <= longest_outside_side * 2 : on_sheet.holds(piece));
}

ClaimSet Subject::claims() const {
  ClaimSet set = catalog().own() | catalog()[general::geometry].bit;
  if (budget()) set |= packing_claim().bit;
  if (takes_any_size()) set |= catalog()[general::empty_sheet].bit;
  return set & ~skipped;
}

ClaimSet Subject::traits() const {
  if (!kind->outside) return 0;
  const auto trait = [&](std::size_t number, bool allowed) { return allowed ? catalog()[number].bit : 0; };
  // A piece that shares another's place needs no room, so it may follow a refusal of a smaller one.
  const ClaimSet set =
      trait(general::monotone, online() && !capabilities.aliases) | trait(general::refit, capabilities.free) |
      trait(general::space_returns, capabilities.free) | trait(general::clear_is_fresh, capabilities.clear) |
      trait(general::growth_is_usable, capabilities.grow) | trait(general::finds_room, online()) |
      trait(general::pages_take_all, capabilities.pages);
  return set & ~skipped;
}

std::unique_ptr<Narrator> Subject::make_narrator() const {
  return kind->narrator ? kind->narrator(*this) : std::make_unique<Narrator>();
}

}  // namespace squarecheck
