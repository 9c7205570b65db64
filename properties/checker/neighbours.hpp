// What takes Boost.Geometry's R-tree, which is slow to compile.
#pragma once

#include "checker/checker.hpp"

namespace squarecheck::checker {

/// The least index of a box that meets one that is there when it comes, or the count of boxes. All are
/// within 2^61 of the origin.
std::size_t first_overlap_over_time(std::span<const Box> boxes, std::span<const Stay> stays, bool aliases);

/// As `overlaps`, but only the pairs that involve a suspect.
Overlaps overlaps_with(std::span<const Box> boxes, std::vector<std::size_t> suspects, std::size_t most,
                       const std::function<bool(std::size_t, std::size_t)>& really);

}  // namespace squarecheck::checker
