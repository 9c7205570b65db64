// Judges a user's placements exactly, page by page.
#pragma once

#include <vector>

#include "cli/check/page_geometry.hpp"

namespace squarecheck::cli {

inline constexpr std::size_t most_faults_listed = 1000;
/// For a baseline, and for an image that many files share.
inline constexpr std::size_t most_faults_in_all = 200'000;

std::string_view kind_name(checker::FaultKind kind);

struct Flaw {
  checker::FaultKind kind = checker::FaultKind::empty;
  std::size_t index = 0;
  std::optional<std::size_t> other{};  ///< The earlier box of an overlap or a padding.
  ExactBox shared{};                   ///< For an overlap.
  Exact depth{};                       ///< The least tolerance that forgives an overlap or an overhang.
};

struct Inspection {
  std::vector<Flaw> faults;  ///< The first ones, in the order of the file.
  bool more_faults = false;
  std::size_t known = 0;    ///< Those that a baseline has taken out.
  std::size_t aliases = 0;  ///< Boxes that are identical to an earlier one on their page.

  struct PageTotals {
    std::size_t boxes = 0;
    Area covered;  ///< Aliases count once.
  };
  std::vector<PageTotals> pages;

  void keep_first_faults(std::size_t most);
};

struct JudgedFile {
  std::string name;
  Placements placements;
  Distances distances;
  bool aliases_allowed = false;
  Inspection inspection{};
  std::vector<std::string> notes{};
};

/// Throws InputError if the fractions have no usable common unit.
Inspection judge(const Placements& placements, const Distances& distances, bool allow_aliases,
                 std::size_t most_faults = most_faults_listed);

}  // namespace squarecheck::cli
