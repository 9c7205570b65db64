#include "properties/symbolic/model.hpp"

namespace squarecheck::proof {

Length rounded_down(Ratio ratio, Length length) {
  return {static_cast<std::int64_t>(Int128{length.units} * ratio.parts / Ratio::one)};
}

std::vector<Exact> class_widths(Length side, const std::vector<Ratio>& ratios) {
  std::vector<Exact> widths;
  for (Length width{side.units / 8}; width.units > 0;
       width = rounded_down(ratios[std::min(widths.size(), ratios.size() - 1)], width))
    widths.emplace_back(width);
  return widths;
}

}  // namespace squarecheck::proof
