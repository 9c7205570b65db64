#pragma once

#include "adversaries/shrink/shrink_steps.hpp"
#include "squarecheck/detail/drawn.hpp"

namespace squarecheck::detail {

struct Drawn::State {
  std::shared_ptr<const Subject> subject;
  TestCase drawn;
  ClaimSet claims;  ///< Those that its case file names.
  bool must_fit;    ///< Each piece fits the sheet and all stay within any budget, in every simpler case too.
  std::vector<ShrinkStep> steps;
};

/// What `gen::cases` draws, for any subject.
Draw draw_cases(const Subject& subject, ClaimSet traits = 0);

}  // namespace squarecheck::detail
