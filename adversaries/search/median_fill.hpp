// How a packer does on ordinary input, to set beside its worst case.
#pragma once

#include "adversaries/search/anneal.hpp"

namespace squarecheck {

struct MedianFill {
  Area area;  ///< Like the worst case, it includes the refused piece.
  std::size_t orders = 0;
  Range sides;     ///< What they were drawn from, unless the capabilities list sizes.
  Events worst{};  ///< The order that was refused first.
};

/// Sends random pieces until one is refused, several times over. They are drawn evenly from the sizes that
/// the capabilities allow, or if those allow any, from 1 to an eighth of the sheet. Nothing if no order ended
/// in a refusal.
std::optional<MedianFill> median_fill(const Subject& subject, std::uint64_t seed, const Stop& stop);

}  // namespace squarecheck
