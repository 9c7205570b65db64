#include "properties/proofs/model.hpp"

namespace squarecheck::proof {

Length rounded_down(Ratio ratio, Length length) {
  return {static_cast<std::int64_t>(Int128{length.units} * ratio.parts / Ratio::one)};
}

Exact Exact::unrounded(Ratio ratio, Length length) {
  Exact share(rounded_down(ratio, length));
  if (Int128{length.units} * ratio.parts % Ratio::one != 0) ++share.halves_;
  return share;
}

Length OnSymbols::length(const Symbol& value) const {
  return {evaluated((value * side.units).value).get_numeral_int64()};
}

Placement OnSymbols::placement(const Answer& answer) const {
  if (answer.refused) return Placement::refused(Refusal::full);
  return {length(answer.x), length(answer.y)};
}

std::vector<Length> class_widths(Length first, std::span<const Ratio> ratios) {
  std::vector<Length> widths;
  for (Length width = first; width.units > 0;
       width = rounded_down(ratios[std::min(widths.size(), ratios.size() - 1)], width))
    widths.push_back(width);
  return widths;
}

std::size_t class_of(Length length, const std::vector<Length>& widths) {
  const auto too_narrow =
      std::partition_point(widths.begin(), widths.end(), [&](Length width) { return length <= width; });
  return static_cast<std::size_t>(too_narrow - widths.begin());
}

}  // namespace squarecheck::proof
