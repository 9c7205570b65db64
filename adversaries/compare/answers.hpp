// Do two packers give the same answers?
#pragma once

#include "adversaries/compare/pair.hpp"

namespace squarecheck {

struct Difference {
  TestCase sent;  ///< Its last event is answered in two ways.
  std::string explanation;
};

struct AnswersCompared {
  std::uint64_t cases = 0;            ///< How many were tried, of `verify`'s.
  std::optional<Difference> first{};  ///< Shrunk.
};

/// Sends both the first so many cases of `verify`, and before them a short case for each width and height.
AnswersCompared compare_answers(Pair& sides, std::uint64_t seed, std::uint64_t cases, unsigned jobs,
                                const GoOn& go_on);

}  // namespace squarecheck
