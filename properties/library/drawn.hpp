#pragma once

#include "properties/judge/shrink_steps.hpp"
#include "squarecheck/detail/drawn.hpp"

namespace squarecheck::detail {

struct Drawn::State {
  std::shared_ptr<const Subject> subject;
  TestCase drawn;
  std::optional<Area> most_area;  ///< Which no simpler case may pass either.
  std::vector<ShrinkStep> steps;
};

/// What `gen::cases` draws, for any subject.
Draw draw_cases(const Subject& subject);

}  // namespace squarecheck::detail
