// Lower bounds on a square's area that are linear piece by piece, which keeps the proof in linear arithmetic.
#pragma once

#include <array>
#include <span>

#include "properties/symbolic/symbol.hpp"

namespace squarecheck::proof {

/// Where the tangents touch q^2, in 160ths.
inline constexpr std::array small_tangents{20, 25, 30, 35, 40};
inline constexpr std::array medium_tangents{40, 45, 50, 60, 70, 80};
inline constexpr std::array large_tangents{80, 88, 96};
inline constexpr int tangent_unit = 160;

inline z3::expr tangent(const z3::expr& q, const z3::expr& at) {
  return (2 * at).simplify() * q - (at * at).simplify();
}

/// The highest of `floor` and the tangents.
inline z3::expr above_tangents(const z3::expr& q, std::span<const int> points, const z3::expr& floor) {
  z3::expr bound = floor;
  for (const int point : points) bound = z3::max(bound, tangent(q, number(point, tangent_unit)));
  return bound;
}

/// What a strip brings beyond an eighth of its width: nothing for a column, at most q^2 - q/8 for a small
/// square.
inline z3::expr surplus(const z3::expr& width) {
  return above_tangents(width, small_tangents, width / 8) - width / 8;
}

/// Each is zero for the side zero, which stands for a square that has not come.
inline z3::expr medium_area(const z3::expr& side) { return above_tangents(side, medium_tangents, number(0)); }
inline z3::expr large_area(const z3::expr& side) { return above_tangents(side, large_tangents, number(0)); }

}  // namespace squarecheck::proof
