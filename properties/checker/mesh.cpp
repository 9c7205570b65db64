// Two triangles share no inner point exactly if the line of some edge has one on each side. The sides come
// from Boost.Geometry's dot product in 64-bit whole numbers: its polygon algorithms would go through doubles.
#include <algorithm>
#include <boost/geometry/arithmetic/arithmetic.hpp>
#include <boost/geometry/arithmetic/dot_product.hpp>

#include "shapes.hpp"

namespace squarecheck::checker {
namespace {

Point corner(const Triangle& triangle, std::size_t i) { return {triangle[i % 3][0], triangle[i % 3][1]}; }

std::pair<std::int64_t, std::int64_t> shadow(const Triangle& triangle, const Point& axis) {
  return std::minmax({bg::dot_product(corner(triangle, 0), axis), bg::dot_product(corner(triangle, 1), axis),
                      bg::dot_product(corner(triangle, 2), axis)});
}

// Also true if `own` has no area, and so no inner point.
bool an_edge_separates(const Triangle& own, const Triangle& other) {
  for (std::size_t i = 0; i < 3; ++i) {
    Point edge = corner(own, i + 1);
    bg::subtract_point(edge, corner(own, i));
    const Point normal{-edge.get<1>(), edge.get<0>()};
    const auto [low, high] = shadow(own, normal);
    const auto [other_low, other_high] = shadow(other, normal);
    if (low == high || high <= other_low || other_high <= low) return true;
  }
  return false;
}

}  // namespace

bool meshes_overlap(std::span<const Triangle> a, std::span<const Triangle> b) {
  for (const Triangle& first : a) {
    for (const Triangle& second : b) {
      if (!an_edge_separates(first, second) && !an_edge_separates(second, first)) return true;
    }
  }
  return false;
}

}  // namespace squarecheck::checker
