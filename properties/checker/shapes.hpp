// The two questions that every verdict on boxes comes down to. Boost.Geometry answers both.
#pragma once

#include <boost/geometry/algorithms/covered_by.hpp>
#include <boost/geometry/algorithms/intersects.hpp>
#include <boost/geometry/algorithms/touches.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/strategies/strategies.hpp>

#include "checker/checker.hpp"

namespace squarecheck::checker {

namespace bg = boost::geometry;
using Point = bg::model::point<std::int64_t, 2, bg::cs::cartesian>;
using Shape = bg::model::box<Point>;

inline Shape shape(const Box& box) { return {{box.x, box.y}, {box.x + box.width, box.y + box.height}}; }

/// Not bg::overlaps, which is false for equal and for nested boxes.
inline bool interiors_meet(const Box& a, const Box& b) {
  const Shape first = shape(a);
  const Shape second = shape(b);
  return bg::intersects(first, second) && !bg::touches(first, second);
}

/// Sizes come first: Boost.Geometry takes an inverted box for one that is inside.
inline std::optional<FaultKind> own_fault(const Box& box, const Shape& container) {
  if (box.width <= 0 || box.height <= 0) return FaultKind::empty;
  std::int64_t end = 0;
  if (__builtin_add_overflow(box.x, box.width, &end) || __builtin_add_overflow(box.y, box.height, &end) ||
      !bg::covered_by(shape(box), container)) {
    return FaultKind::outside;
  }
  return std::nullopt;
}

}  // namespace squarecheck::checker
