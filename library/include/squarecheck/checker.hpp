// The independent checker, for tests of your own. Link `squarecheck::testing`.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "squarecheck/detail/extent.hpp"

namespace squarecheck {

/// The least distance between two pieces, along x or along y, and between a piece and the sheet's edge.
struct Spacing {
  std::int64_t padding = 0, border = 0;
};

struct BadPlacement {
  std::size_t index = 0;  ///< Of the box at fault, from 0.
  std::optional<std::size_t>
      other;  ///< The earliest box that it overlaps or is too close to, if that is the fault.
  std::string explanation;
};

/// The first box that has no area, leaves the sheet, overlaps an earlier box or keeps too little distance.
/// Boxes may touch. Throws std::invalid_argument unless the sheet's sides are positive and, if there is any
/// spacing, all four lengths are from 0 to 2^60.
std::optional<BadPlacement> check_placements(Extent sheet, const std::vector<Rect>& placed,
                                             Spacing spacing = {});

}  // namespace squarecheck
