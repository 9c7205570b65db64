// What the induction is about.
#pragma once

#include "properties/proofs/brubach/symbolic_rules.hpp"
#include "properties/proofs/tangents.hpp"

namespace squarecheck::brubach {

/// The packer's frontier, and ghosts: what the proof remembers and the packer has no need of.
struct State {
  z3::expr b0 = proof::number(0);
  z3::expr p1 = b0, p2 = b0, p3 = b0, p4 = b0, bottom_mediums = b0, top_mediums = b0, large = b0, corner = b0;
  z3::expr b0_closed = proof::truth(false);
  z3::expr closed_to_strips = b0_closed, closed_to_mediums = b0_closed;

  /// What the ledger would say of b0, p1 or p2.
  struct Book {
    z3::expr small_squares = proof::number(0);
    z3::expr column_widths = proof::number(0);
  };

  struct Ghosts {
    z3::expr small_area = proof::number(0);  ///< Lower bounds on S, and on the area of the other squares.
    z3::expr big_area = proof::number(0);
    z3::expr surplus = proof::number(0);  ///< Of the strips on b0, p1 and p2.
    z3::expr closer = proof::number(0);   ///< The strip that closed p1 and p2.
    z3::expr last_p3 = proof::number(0);  ///< The last strip on each top shelf, the closer aside.
    z3::expr last_p4 = proof::number(0);
    z3::expr bottom_count = proof::number(0);  ///< Of mediums.
    z3::expr top_count = proof::number(0);
    z3::expr first_top = proof::number(0);  ///< The mediums at the top.
    z3::expr second_top = proof::number(0);
    z3::expr bottom_area = proof::number(0);  ///< Of the mediums there.
    z3::expr sent_strips = proof::truth(false);
    std::array<Book, 3> books{};
  } ghost;

  static State of(Frontier frontier, const Ghosts& ghosts);
  /// Within `for_each_path`: the flags are decided.
  [[nodiscard]] Frontier frontier() const;
  void for_each_field(const std::function<void(const std::string& name, z3::expr& field)>& visit);
};

inline std::size_t book_of(Shelf shelf) {
  return static_cast<std::size_t>(shelf) - static_cast<std::size_t>(Shelf::b0);
}

/// The lengths that depend on the grid, and what is known about them.
struct Containers {
  Plan plan;
  z3::expr known;
};

inline const proof::Tangents small_tangents{{20, 25, 30, 35, 40}, 160};
inline const proof::Tangents medium_tangents{{40, 45, 50, 60, 70, 80}, 160};
inline const proof::Tangents large_tangents{{80, 88, 96}, 160};

/// What a strip brings beyond an eighth of its width: nothing for a column, at most q^2 - q/8 for a small
/// square.
inline z3::expr surplus(const z3::expr& width) {
  return small_tangents.highest(width, width / 8) - width / 8;
}

/// Each is zero for the side zero, which stands for a square that has not come.
inline z3::expr medium_area(const z3::expr& side) { return medium_tangents.highest(side, proof::number(0)); }
inline z3::expr large_area(const z3::expr& side) { return large_tangents.highest(side, proof::number(0)); }

/// What is known of a variable that stands for the square of `side`.
inline z3::expr above_all_tangents(const z3::expr& square, const z3::expr& side) {
  return small_tangents.lie_below(square, side) && medium_tangents.lie_below(square, side) &&
         large_tangents.lie_below(square, side);
}

}  // namespace squarecheck::brubach
