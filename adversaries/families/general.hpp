// Hand-built recipes that press any packer. Being recipes, they are also where the search starts.
#pragma once

#include <span>
#include <string_view>

#include "adversaries/generators/player.hpp"

namespace squarecheck::families {

struct General {
  std::string_view name;
  /// `k` is from 0 to `general_variants` - 1. An empty recipe means that the family has nothing for these
  /// capabilities.
  Recipe (*recipe)(Size sheet, const Capabilities& capabilities, std::int64_t k);
};

inline constexpr std::size_t general_variants = 8;
inline constexpr std::size_t short_families = 8;  ///< So many come first, and have few events.
inline constexpr std::size_t longest_family = 20'000;

std::span<const General> general();

}  // namespace squarecheck::families
