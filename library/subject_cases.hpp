// `gen::cases`, for a subject that need not be a C++ type. It aims at what the subject's observer knows.
#pragma once

#include "library/drawn.hpp"
#include "squarecheck/rapidcheck.hpp"

namespace squarecheck {

inline void showValue(const TestCase& given, std::ostream& out) {
  const Units grid = Units::of_pixels(given.sheet);
  out << "on " << size_text(given.sheet, grid) << ": " << folded_text(given.events, grid);
}

namespace gen {

inline rc::Gen<TestCase> cases(const Subject& subject) {
  return rc::gen::map(detail::shrink_trees(detail::draw_cases(subject)),
                      [](const detail::Drawn& drawn) { return drawn.state->drawn; });
}

}  // namespace gen
}  // namespace squarecheck
