// What a claim is made of.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "squarecheck/length.hpp"

namespace squarecheck {

/// In the order of the descriptor's settings.
using SettingValues = std::vector<std::int64_t>;

/// Whether a violation under these settings is a known fault of the claim, described in the findings.
using Erratum = bool (*)(const SettingValues&);
inline bool always_an_erratum(const SettingValues& /*settings*/) { return true; }

/// One premise with its conclusion. Most claims have one; each must be reached for a claim to be exercised.
struct PartInfo {
  std::string_view premise;
  std::string_view left{};  ///< The inequality's sides in words; empty for a yes-or-no condition.
  std::string_view right{};
  Erratum erratum = nullptr;
  bool about_refusals = false;
};

/// A part that says that nothing within the budget is refused.
constexpr PartInfo packed_part(std::string_view premise) {
  return {premise, "the area with the refused piece", "the budget", nullptr, true};
}

struct ClaimInfo {
  std::string_view id;
  std::string_view label{};  ///< In its paper's LaTeX source.
  std::string_view summary;  ///< A few words, for a table.
  std::string_view statement;
  /// It came after the first release, so a stored run of every claim may lack it.
  bool added_later = false;
  bool is_trait = false;     ///< Some sound designs make this promise, and others do not.
  std::string_view needs{};  ///< What a user must give for it to be judged.
};

template <class A>
struct InequalityOf {
  A left;
  A right;
  A scale;
  bool strict = false;

  [[nodiscard]] bool holds() const { return strict ? left > right : left >= right; }
};

using Inequality = InequalityOf<Area>;

/// What an inequality is about, in numbers that the packer's narrator understands. Zeros for nothing special.
struct Where {
  std::uint8_t region = 0;
  std::size_t size_class = 0;
};

}  // namespace squarecheck
