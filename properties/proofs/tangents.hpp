// Lower bounds on a square's area that are linear piece by piece, which keeps a proof in linear arithmetic.
#pragma once

#include "properties/proofs/obligation.hpp"

namespace squarecheck::proof {

inline z3::expr tangent(const z3::expr& q, const z3::expr& at) {
  return (2 * at).simplify() * q - (at * at).simplify();
}

/// Where some tangents touch q^2, in parts of `unit`.
struct Tangents {
  std::vector<int> points;
  int unit;

  /// The highest of `floor` and the tangents.
  [[nodiscard]] z3::expr highest(const z3::expr& q, const z3::expr& floor) const {
    z3::expr bound = floor;
    for (const int point : points) bound = z3::max(bound, tangent(q, number(point, unit)));
    return bound;
  }

  /// What they say of a variable that stands for q^2.
  [[nodiscard]] z3::expr lie_below(const z3::expr& square, const z3::expr& q) const {
    std::vector<z3::expr> all{square >= 0};
    for (const int point : points) all.push_back(square >= tangent(q, number(point, unit)));
    return all_of(all);
  }
};

/// Covers every point of contact at once. The side is written as its distance from that point, so a solver
/// meets nothing harder than d^2 < 0.
inline void add_tangent_rule(Obligations& all) {
  const z3::expr at = variable("at");
  const z3::expr d = variable("d");
  all.implies("tangents/lie-below-the-square", !(d == 0), tangent(at + d, at) < (at + d) * (at + d));
  all.never("tangents/touch-the-square", tangent(at, at) != at * at);
}

}  // namespace squarecheck::proof
