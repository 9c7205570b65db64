#pragma once

#include <string>
#include <vector>

#include "properties/brubach/proof/symbolic_rules.hpp"
#include "properties/subject/subject.hpp"

namespace squarecheck::proof {

struct Obligation {
  std::string name;
  z3::expr formula;
  /// A guard against vacuity: its formula must have a model. Every other formula describes a way in which the
  /// proof would be wrong, and must have none.
  bool guard = false;
};

/// The lengths that depend on the grid, and what is known about them.
struct Geometry {
  Plan plan;
  z3::expr known;
};

/// For every side that is a multiple of 8, provided that b0 is a multiple of 1/8.
Geometry any_container(const Settings& settings);
Geometry one_container(const Layout& layout);

/// What the theorem's obligations take for granted: tangents, the length of the buffer row, Lemmas 5 and 6.
std::vector<Obligation> foundations(const SymbolicRules& rules, const Layout& layout);

/// The invariant holds at the start, survives every rule, excludes a refusal, and implies the repaired
/// Lemma 8.
std::vector<Obligation> induction(const SymbolicRules& rules, const Geometry& geometry,
                                  const z3::expr& budget);

}  // namespace squarecheck::proof
