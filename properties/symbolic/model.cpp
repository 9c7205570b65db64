#include "properties/symbolic/model.hpp"

namespace squarecheck::proof {

Length rounded_down(Ratio ratio, Length length) {
  return {static_cast<std::int64_t>(Int128{length.units} * ratio.parts / Ratio::one)};
}

Exact Exact::unrounded(Ratio ratio, Length length) {
  Exact share(rounded_down(ratio, length));
  if (Int128{length.units} * ratio.parts % Ratio::one != 0) ++share.halves_;
  return share;
}

std::vector<Exact> class_widths(Length first, const std::vector<Ratio>& ratios) {
  std::vector<Exact> widths;
  for (Length width = first; width.units > 0;
       width = rounded_down(ratios[std::min(widths.size(), ratios.size() - 1)], width))
    widths.emplace_back(width);
  return widths;
}

std::size_t class_of(Exact length, const std::vector<Exact>& widths) {
  const auto too_narrow =
      std::partition_point(widths.begin(), widths.end(), [&](Exact width) { return length <= width; });
  return static_cast<std::size_t>(too_narrow - widths.begin());
}

}  // namespace squarecheck::proof
