#include "properties/proof/prove.hpp"

#include <algorithm>

#include "engine/rules.hpp"
#include "properties/proof/obligation.hpp"

namespace squarecheck::proof {
namespace {

SymbolicRules rules_of(const Prover& prover) {
  return prover.rules != nullptr ? *prover.rules : SymbolicRules::of<rules::Rules<Symbol>>();
}

std::string smtlib_text(const std::string& name, const z3::expr& formula) {
  const char* logic = name.starts_with("tangents") ? "QF_NRA" : "QF_LRA";
  return Z3_benchmark_to_smtlib_string(context(), name.c_str(), logic, "unsat", "", 0, nullptr, formula);
}

// "This model is not one": that way a guard is checked by `unsat` too, and the other solver need not search.
z3::expr denial(const z3::expr& formula, const z3::model& model) {
  z3::expr denied = !formula;
  for (unsigned i = 0; i < model.num_consts(); ++i) {
    const z3::func_decl constant = model.get_const_decl(i);
    denied = denied && constant() == model.get_const_interp(constant);
  }
  return denied;
}

Result check(const Obligation& obligation, std::chrono::milliseconds time_limit) {
  z3::solver solver(context());
  solver.set("timeout", static_cast<unsigned>(std::min<std::int64_t>(time_limit.count(), INT32_MAX)));
  solver.add(obligation.formula);
  const z3::check_result answer = solver.check();
  Result result{obligation.name, Status::unknown, {}};
  if (answer != z3::unknown)
    result.status = (answer == z3::sat) == obligation.guard ? Status::proved : Status::failed;
  z3::expr formula = obligation.formula;
  if (obligation.guard) formula = answer == z3::sat ? denial(formula, solver.get_model()) : !formula;
  result.smtlib = smtlib_text(obligation.name, formula);
  return result;
}

Proof check_all(const Prover& prover, const std::vector<Obligation>& obligations, bool any_container) {
  Proof proof{{}, any_container};
  for (const Obligation& obligation : obligations) {
    proof.results.push_back(check(obligation, prover.time_limit));
    if (prover.stop_at_failure && proof.results.back().status == Status::failed) break;
  }
  return proof;
}

}  // namespace

std::string_view name(Status status) {
  if (status == Status::proved) return "proved";
  return status == Status::failed ? "failed" : "unknown";
}

Status Proof::status() const {
  Status worst = Status::proved;
  for (const Result& result : results) {
    if (result.status == Status::failed) return Status::failed;
    if (result.status == Status::unknown) worst = Status::unknown;
  }
  return worst;
}

Proof Prover::prove_foundations(const Subject& subject) const {
  return check_all(*this, foundations(rules_of(*this), Layout(subject.side(), subject.settings)), true);
}

Proof Prover::prove_induction(const Subject& subject) const {
  const z3::expr budget =
      subject.budget_override ? share(*subject.budget_override, subject.whole()) : number(3, 8);
  // Any other length of b0 is rounded on some grid.
  if (subject.settings.b0.parts % (Ratio::one / 8) == 0) {
    Prover hasty = *this;
    hasty.stop_at_failure = true;
    Proof general =
        check_all(hasty, induction(rules_of(*this), any_container(subject.settings), budget), true);
    if (general.status() != Status::failed) return general;
  }
  return check_all(
      *this, induction(rules_of(*this), one_container(Layout(subject.side(), subject.settings)), budget),
      false);
}

}  // namespace squarecheck::proof
