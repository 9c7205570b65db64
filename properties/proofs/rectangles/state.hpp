// What the induction is about.
#pragma once

#include <functional>

#include "properties/claims/fraction.hpp"
#include "properties/proofs/answer.hpp"
#include "properties/rectangles/claims.hpp"
#include "squarecheck/rectangles.hpp"

namespace squarecheck::rectangles {

using proof::Symbol;
using Plan = detail::RectanglePlan<Symbol>;
using Frontier = detail::RectangleFrontier<Symbol>;

inline z3::expr exactly(Fraction fraction) { return proof::number(fraction.numerator, fraction.denominator); }

struct OrientedAnswer {
  proof::Answer at;
  bool upright = true;

  template <class Spot>
  static OrientedAnswer of(const Spot& spot) {
    static_assert(proof::member_count<Spot>() == 2, "OrientedAnswer must model every member of a spot");
    return {proof::Answer::of(spot.at), spot.upright};
  }
};

/// The rules, instantiated for symbols.
struct SymbolicRules {
  Frontier (*empty)(const Plan&);
  proof::Column (*no_column)(const Plan&);
  OrientedAnswer (*piece)(const Plan&, Frontier&, const Symbol& length, const Symbol& thickness);
  OrientedAnswer (*very_small)(const Plan&, Frontier&, proof::Column&, const Symbol& width,
                               const Symbol& thickness);

  /// `Rules` are the engine's, or in tests a changed copy of them.
  template <class Rules>
  static SymbolicRules of() {
    return {Rules::empty, Rules::no_column,
            [](const Plan& plan, Frontier& at, const Symbol& length, const Symbol& thickness) {
              return OrientedAnswer::of(Rules::piece(plan, at, length, thickness));
            },
            [](const Plan& plan, Frontier& at, proof::Column& column, const Symbol& width,
               const Symbol& thickness) {
              return OrientedAnswer::of(Rules::very_small(plan, at, column, width, thickness));
            }};
  }
};

/// What the proof remembers and the packer has no need of. A refused piece counts as if it had found room.
struct Ghosts {
  Symbol strips;  ///< T: their width.
  Symbol credit;  ///< Their area, with each column counted as r times its width.
  Symbol medium_area, large_area;
};

struct State {
  Frontier at;
  Ghosts ghost;

  void for_each_field(const std::function<void(const std::string& name, z3::expr& field)>& visit);

  [[nodiscard]] const z3::expr& left(std::size_t lane) const { return at.left.at(lane).value; }
  /// Counted from the side lane.
  [[nodiscard]] z3::expr used(std::size_t lane) const { return left(lane) - proof::number(1, 4); }
  [[nodiscard]] z3::expr lower_half() const { return z3::max(used(0), used(1)); }
  [[nodiscard]] z3::expr upper_half() const { return z3::max(used(2), used(3)); }
  [[nodiscard]] z3::expr lanes_end() const {
    return z3::max(lower_half(), upper_half()) + proof::number(1, 4);
  }
};

}  // namespace squarecheck::rectangles
