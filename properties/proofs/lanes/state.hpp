// What the induction is about.
#pragma once

#include "properties/proofs/answer.hpp"
#include "properties/proofs/tangents.hpp"
#include "squarecheck/lanes.hpp"

namespace squarecheck::lanes {

using proof::Symbol;
using Plan = detail::LanePlan<Symbol>;
using Frontier = detail::LaneFrontier<Symbol>;

struct SymbolicRules : proof::ShelfRules<Plan, Frontier> {
  proof::Column (*no_column)(const Plan&);

  template <class Rules>
  static SymbolicRules of() {
    return {ShelfRules::of<Rules>(), Rules::no_column};
  }
};

/// The big squares in one of their three places, the latest first. Those that have not come are zero.
struct Row {
  std::array<Symbol, 3> sides, areas;

  [[nodiscard]] z3::expr length() const { return (sides[0] + sides[1] + sides[2]).value; }
  [[nodiscard]] z3::expr area() const { return (areas[0] + areas[1] + areas[2]).value; }
  [[nodiscard]] z3::expr largest() const {
    return z3::max(sides[0].value, z3::max(sides[1].value, sides[2].value));
  }
  [[nodiscard]] Row with(const Symbol& side) const {
    return {{side, sides[0], sides[1]}, {squared(side), areas[0], areas[1]}};
  }
};

/// What the proof remembers and the packer has no need of.
struct Ghosts {
  std::array<Symbol, 4> surplus;  ///< Of each lane's small squares: q^2 - q/8 for each.
  Row floor, ceiling, second_row;
  Symbol small_squares;  ///< Their area.
  Symbol credit;         ///< The area of all squares, with each column counted as half covered.
};

struct State {
  Frontier at;
  Ghosts ghost;

  void for_each_field(const std::function<void(const std::string& name, z3::expr& field)>& visit);

  [[nodiscard]] const z3::expr& left(std::size_t lane) const { return at.left.at(lane).value; }
  [[nodiscard]] const z3::expr& right(std::size_t lane) const { return at.right.at(lane).value; }
  [[nodiscard]] z3::expr gap(std::size_t lane) const { return right(lane) - left(lane); }
  [[nodiscard]] z3::expr strips() const { return left(0) + left(1) + left(2) + left(3); }
  [[nodiscard]] z3::expr surplus() const {
    return (ghost.surplus[0] + ghost.surplus[1] + ghost.surplus[2] + ghost.surplus[3]).value;
  }
  [[nodiscard]] z3::expr big_area() const {
    return ghost.floor.area() + ghost.ceiling.area() + ghost.second_row.area();
  }
};

// Each tangent slows the solvers, and these are enough for the bound.
inline const proof::Tangents small_tangents{{8, 13, 14, 16}, 64};
inline const proof::Tangents big_tangents{{16, 17, 20, 24, 32}, 64};

}  // namespace squarecheck::lanes
