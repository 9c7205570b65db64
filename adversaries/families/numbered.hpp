// The cases that need no search, by number: the empty sequence, the hand-built families, then generated ones.
#pragma once

#include "properties/judge/tally.hpp"

namespace squarecheck {

/// The cases up to the last hand-built one. in the rectangle protocol, some short generated ones come before
/// the families.
std::uint64_t opening_cases(const Subject& subject);

/// Leaves the case finished in `trial`.
Origin play_numbered(Trial& trial, std::uint64_t seed, std::uint64_t number);

}  // namespace squarecheck
