// The inductive invariant. docs/proof.md gives each clause in words.
#pragma once

#include <string>
#include <vector>

#include "properties/brubach/proof/symbolic_rules.hpp"

namespace squarecheck::proof {

/// The packer's frontier, and ghosts: what the proof remembers and the packer has no need of.
struct State {
  // The frontier.
  z3::expr b0, p1, p2, p3, p4, bottom_mediums, top_mediums, large, corner;
  z3::expr b0_closed, closed_to_strips, closed_to_mediums;

  struct Ghosts {
    z3::expr small_area = number(0);  ///< Lower bounds on S, and on the area of the other squares.
    z3::expr big_area = number(0);
    z3::expr surplus = number(0);  ///< Of the strips on b0, p1 and p2.
    z3::expr closer = number(0);   ///< The strip that closed p1 and p2.
    z3::expr last_p3 = number(0);  ///< The last strip on each top shelf, the closer aside.
    z3::expr last_p4 = number(0);
    z3::expr bottom_count = number(0);  ///< Of mediums.
    z3::expr first_top = number(0);     ///< The mediums at the top.
    z3::expr second_top = number(0);
  } ghost;

  /// Every field a variable.
  static State any();
  static State of(const Frontier& frontier, const Ghosts& ghosts);
  /// Within `for_each_path`: the flags are decided.
  [[nodiscard]] Frontier frontier() const;
};

struct Clause {
  std::string name;
  z3::expr holds;
};

std::vector<Clause> invariant_clauses(const Plan& plan, const State& s);
z3::expr invariant(const Plan& plan, const State& s);

}  // namespace squarecheck::proof
