#pragma once

#include "properties/proofs/argument.hpp"
#include "properties/proofs/symbol.hpp"

namespace squarecheck::proof {

struct Obligation {
  std::string name;
  Dependents claims;
  z3::expr formula;
  /// A guard against vacuity: its formula must have a model. Every other formula describes a way in which the
  /// proof would be wrong, and must have none.
  bool guard = false;
  bool nonlinear = false;
};

/// The subject's budget, as a share of its container.
z3::expr budget_of(const Subject& subject);

class Obligations {
 public:
  /// Those that are added from now on are needed by these claims.
  void for_claims(Dependents claims, bool nonlinear = false) {
    claims_ = std::move(claims);
    nonlinear_ = nonlinear;
  }

  /// That the premise implies the conclusion, with a guard that the premise can be met.
  void implies(const std::string& name, const z3::expr& premise, const z3::expr& conclusion);
  /// That the formula has no model. The caller sees to a guard.
  void never(const std::string& name, const z3::expr& formula) {
    all_.push_back({name, claims_, formula, false, nonlinear_});
  }
  /// That the formula has a model. The last part of the name gets `guard-` before it.
  void guard(const std::string& name, const z3::expr& formula);

  [[nodiscard]] Proof check(const Effort& effort) const;

 private:
  std::vector<Obligation> all_;
  Dependents claims_;
  bool nonlinear_ = false;
};

}  // namespace squarecheck::proof
