// The cases that need no search, by number: the empty sequence, the hand-built families, and generated ones.
#pragma once

#include "properties/trial/tally.hpp"

namespace squarecheck {

/// The cases up to the last hand-built one. For an atlas packer, generated ones come before and among those.
std::uint64_t opening_cases(const Subject& subject);

/// The cases below this number keep to ordinary sheets.
inline constexpr std::uint64_t ordinary_cases = 100;

/// Leaves the case finished in `trial`.
Origin play_numbered(Trial& trial, std::uint64_t seed, std::uint64_t number);

}  // namespace squarecheck
