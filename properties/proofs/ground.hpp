// Proves that pieces lie in the container and clear of each other, for a packer that takes ground and fills
// columns on it.
//
// The ghost is one arbitrary point, with a note of whether some earlier piece covers it. A piece covers its
// left and lower edges but not the other two, so two pieces overlap exactly if they cover a common point.
// The point has at most one owner: an earlier piece, or the unfilled part of one class's open column. And a
// point with an owner is on ground that is taken.
#pragma once

#include "properties/proofs/obligation.hpp"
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
  z3::expr lies_flat = truth(false);  ///< Then it fills from left to right, and otherwise from the bottom up.

  static OpenColumn any(const std::string& name, const z3::expr& width, const z3::expr& length) {
    return {variable(name + "_x"), variable(name + "_y"), variable(name + "_used"), width, length};
  }
  [[nodiscard]] detail::Column<Symbol> for_rules() const { return {{x}, {y}, {used}, Shelf::buffer}; }
  [[nodiscard]] z3::expr is(const detail::Column<Symbol>& column) const {
    return same({x, y, used}, {column.x.value, column.y.value, column.used.value});
  }
  [[nodiscard]] z3::expr keeps(const Point& point) const {
    const z3::expr upright = point.in(x, y + used, width, length - used);
    return lies_flat.is_false() ? upright
                                : z3::ite(lies_flat, point.in(x + used, y, length - used, width), upright);
  }
  /// A full column keeps nothing, so it may be anywhere.
  [[nodiscard]] z3::expr inside() const {
    const z3::expr upright = x + width <= 1 && y + length <= 1;
    return used == length ||
           all_of({within(used, number(0), length), x >= 0, y >= 0,
                   lies_flat.is_false() ? upright
                                        : z3::ite(lies_flat, x + length <= 1 && y + width <= 1, upright)});
  }
};

/// One move of the packer, in a container of side 1.
struct GroundMove {
  z3::expr taken_before, taken_after;      ///< Whether `Point{}` is on ground that the frontier has passed.
  OpenColumn column_before, column_after;  ///< Of the piece's class. For a piece without one, of any class.
  z3::expr x, y, width, height;            ///< The piece. A refused one has sides of zero, at the origin.
};

/// That the move keeps the piece inside and clear, and the point's owners as they must be. `premise` says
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
  const z3::expr covers = point.in(move.x, move.y, move.width, move.height);
  const z3::expr inside =
      all_of({move.x >= 0, move.y >= 0, move.x + move.width <= 1, move.y + move.height <= 1});
  all.implies(
      name, premise && owned_once(covered, move.column_before, move.taken_before),
      inside && !(covered && covers) && owned_once(covered || covers, move.column_after, move.taken_after));
}

}  // namespace squarecheck::proof
