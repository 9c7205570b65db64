// Where does one packer give up furthest before another?
#pragma once

#include "adversaries/compare/pair.hpp"

namespace squarecheck {

struct WorstCase {
  TestCase sent;
  std::array<Area, 2> taken;  ///< What each had placed when it first refused a piece, or else in the end.

  [[nodiscard]] Area gap() const { return taken[1] - taken[0]; }
};

/// Anneals recipes for online packers, and shrinks the best. Nothing if the new packer is never seen to
/// refuse sooner.
std::optional<WorstCase> worst_case(Pair& sides, std::uint64_t seed, const GoOn& go_on);

}  // namespace squarecheck
