// Judges a user's placements exactly, page by page.
#pragma once

#include <vector>

#include "cli/check/page_geometry.hpp"

namespace squarecheck::cli {

struct Flaw {
  checker::FaultKind kind = checker::FaultKind::empty;
  std::size_t index = 0;
  std::optional<std::size_t> other{};  ///< The earlier box of an overlap or a padding.
  ExactBox shared{};                   ///< For an overlap.
  Exact depth{};                       ///< The least tolerance that forgives an overlap or an overhang.
};

struct Inspection {
  std::vector<Flaw> faults;  ///< The first `most_faults`, in the order of the file.
  bool more_faults = false;
  std::size_t aliases = 0;  ///< Boxes that are identical to an earlier one on their page.

  struct PageTotals {
    std::size_t boxes = 0;
    Area covered;  ///< Aliases count once.
  };
  std::vector<PageTotals> pages;
};

/// Throws InputError if the fractions have no usable common unit.
Inspection judge(const Placements& placements, const Distances& distances, bool allow_aliases);

}  // namespace squarecheck::cli
