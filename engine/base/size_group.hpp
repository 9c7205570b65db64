// Four groups of sizes, with their borders at a half, a quarter and an eighth of the sheet. `--classes` names
// them.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "squarecheck/length.hpp"

namespace squarecheck {

/// A set of size groups, one bit each, from the smallest sides up.
using Groups = unsigned;

namespace group {
inline constexpr Groups very_small = 1;
inline constexpr Groups small = 2;
inline constexpr Groups medium = 4;
inline constexpr Groups large = 8;
inline constexpr Groups strips = very_small | small;
inline constexpr Groups all = strips | medium | large;
/// In the order of the bits.
inline constexpr std::array<std::string_view, 4> names{"very-small", "small", "medium", "large"};
}  // namespace group

constexpr Groups group_of(Length side, Length container) {
  if (side.units <= container.units >> 3U) return group::very_small;
  if (side.units <= container.units >> 2U) return group::small;
  return side.units <= container.units >> 1U ? group::medium : group::large;
}

}  // namespace squarecheck
