// Judges a user's placements exactly, whether or not their numbers fit a 64-bit grid.
#pragma once

#include <array>
#include <optional>
#include <string>

#include "cli/input/exact.hpp"
#include "cli/input/placements.hpp"

namespace squarecheck::cli {

/// x, y, width and height, in the user's unit.
using ExactBox = std::array<Exact, 4>;

ExactBox exact_box(const Placements& placements, std::size_t index);

struct Judgement {
  checker::FaultKind kind = checker::FaultKind::empty;
  std::size_t index = 0;
  std::size_t other = 0;  ///< For an overlap,
  ExactBox shared;        ///< with the region that they share.
  Exact depth;            ///< The least tolerance that forgives this overlap or overhang.
};

/// The first fault that is deeper than `tolerance`. Throws InputError if the fractions have no usable common
/// unit.
std::optional<Judgement> judge(const Placements& placements, const Exact& tolerance);

}  // namespace squarecheck::cli
