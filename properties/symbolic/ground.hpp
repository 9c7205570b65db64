// Proves that squares lie in the container and clear of each other, for a packer that takes ground and fills
// columns on it.
//
// The ghost is one arbitrary point, with a note of whether some earlier square covers it. A square covers its
// left and lower edges but not the other two, so two squares overlap exactly if they cover a common point.
// The point has at most one owner: an earlier square, or the unfilled part of one class's open column. And a
// point with an owner is on ground that is taken.
#pragma once

#include "properties/symbolic/obligation.hpp"
#include "squarecheck/detail/columns.hpp"

namespace squarecheck::proof {

struct Point {
  z3::expr x = variable("point_x");
  z3::expr y = variable("point_y");

  [[nodiscard]] z3::expr in(const z3::expr& left, const z3::expr& floor, const z3::expr& width,
                            const z3::expr& height) const {
    return all_of({left <= x, x < left + width, floor <= y, y < floor + height});
  }
};

/// The open column of some class.
struct OpenColumn {
  z3::expr x, y, used;
  z3::expr width, length;

  static OpenColumn any(const std::string& name, const z3::expr& width, const z3::expr& length) {
    return {variable(name + "_x"), variable(name + "_y"), variable(name + "_used"), width, length};
  }
  [[nodiscard]] detail::Column<Symbol> for_rules() const { return {{x}, {y}, {used}, Shelf::buffer}; }
  [[nodiscard]] z3::expr is(const detail::Column<Symbol>& column) const {
    return same({x, y, used}, {column.x.value, column.y.value, column.used.value});
  }
  [[nodiscard]] z3::expr keeps(const Point& point) const {
    return point.in(x, y + used, width, length - used);
  }
  /// A full column keeps nothing, so it may be anywhere.
  [[nodiscard]] z3::expr inside() const {
    return used == length ||
           all_of({within(used, number(0), length), x >= 0, x + width <= 1, y >= 0, y + length <= 1});
  }
};

/// One move of the packer, in a container of side 1.
struct GroundMove {
  z3::expr taken_before, taken_after;      ///< Whether `Point{}` is on ground that the frontier has passed.
  OpenColumn column_before, column_after;  ///< Of the square's class. For a square without one, of any class.
  z3::expr x, y, side;                     ///< The square. A refused one has side zero, at the origin.
};

/// That the move keeps the square inside and clear, and the point's owners as they must be. `premise` says
/// that the move is made.
inline void add_ground_move(Obligations& all, const std::string& name, const z3::expr& premise,
                            const GroundMove& move) {
  const Point point;
  const z3::expr of_another_class = flag("kept_by_another_column");
  const auto owned_once = [&](const z3::expr& covered, const OpenColumn& column, const z3::expr& taken) {
    const z3::expr kept = column.keeps(point);
    return all_of({column.inside(), !(covered && kept), !(covered && of_another_class),
                   !(kept && of_another_class), z3::implies(covered || kept || of_another_class, taken)});
  };
  const z3::expr covered = flag("covered");
  const z3::expr covers = point.in(move.x, move.y, move.side, move.side);
  const z3::expr inside =
      all_of({move.x >= 0, move.y >= 0, move.x + move.side <= 1, move.y + move.side <= 1});
  all.implies(
      name, premise && owned_once(covered, move.column_before, move.taken_before),
      inside && !(covered && covers) && owned_once(covered || covers, move.column_after, move.taken_after));
}

}  // namespace squarecheck::proof
