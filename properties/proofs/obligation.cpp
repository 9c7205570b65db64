#include "properties/proofs/obligation.hpp"

#include <algorithm>
#include <future>

namespace squarecheck::proof {
namespace {

// "This model is not one": that way a guard is checked by `unsat` too, and the other solver need not search.
z3::expr denial(const z3::expr& formula, const z3::model& model) {
  z3::expr denied = !formula;
  for (unsigned i = 0; i < model.num_consts(); ++i) {
    const z3::func_decl constant = model.get_const_decl(i);
    denied = denied && constant() == model.get_const_interp(constant);
  }
  return denied;
}

// Z3 4.8's own timer can deadlock when several threads use it.
z3::check_result check_within(z3::solver& solver, std::chrono::milliseconds limit) {
  std::future<void> watch;
  std::promise<void> ended;  // Its end releases the watch.
  watch = std::async(std::launch::async, [&solver, limit, end = ended.get_future()] {
    const std::chrono::milliseconds first =
        std::min<std::chrono::milliseconds>(limit, std::chrono::hours(24 * 365));
    for (auto wait = first; end.wait_for(wait) == std::future_status::timeout;
         wait = std::chrono::milliseconds(1))
      Z3_solver_interrupt(solver.ctx(), solver);
  });
  return solver.check();
}

Result checked(const Obligation& obligation, const Effort& effort) {
  const char* logic = obligation.nonlinear ? "QF_NRA" : "QF_LRA";
  z3::solver solver =
      obligation.nonlinear ? z3::solver(context(), logic) : z3::solver(context(), z3::solver::simple());

  solver.set("ctrl_c", false);  // Or else Z3 takes Ctrl-C for itself, and the program goes on.
  if (!obligation.nonlinear)
    solver.set("arith.solver", 2U);  // The older simplex, which is the faster one here.
  solver.add(obligation.formula);
  const z3::check_result answer = check_within(solver, effort.time_limit);
  Result result{obligation.name, obligation.claims};
  if (answer != z3::unknown)
    result.status = (answer == z3::sat) == obligation.guard ? Status::proved : Status::failed;
  if (!effort.keep_smtlib) return result;
  z3::expr formula = obligation.formula;
  if (obligation.guard) formula = answer == z3::sat ? denial(formula, solver.get_model()) : !formula;
  result.smtlib = Z3_benchmark_to_smtlib_string(context(), obligation.name.c_str(), logic, "unsat", "", 0,
                                                nullptr, formula);
  return result;
}

}  // namespace

z3::expr budget_of(const Subject& subject) {
  if (subject.budget_override) return share(*subject.budget_override, subject.whole());
  const Fraction guarantee = subject.kind->guarantee.value_or(Fraction{});
  return number(guarantee.numerator, guarantee.denominator);
}

void Obligations::implies(const std::string& name, const z3::expr& premise, const z3::expr& conclusion) {
  never(name, premise && !conclusion);
  guard(name, premise);
}

void Obligations::guard(const std::string& name, const z3::expr& formula) {
  all_.push_back(
      {std::string(name).insert(name.rfind('/') + 1, "guard-"), claims_, formula, true, nonlinear_});
}

Proof Obligations::check(const Effort& effort) const {
  Proof proof;
  for (const Obligation& obligation : all_) {
    const Dependents& claims = obligation.claims;
    if (!effort.claims.empty() && std::find_first_of(claims.begin(), claims.end(), effort.claims.begin(),
                                                     effort.claims.end()) == claims.end())
      continue;
    proof.results.push_back(checked(obligation, effort));
    if (effort.stop_at_failure && proof.results.back().status == Status::failed) break;
  }
  return proof;
}

}  // namespace squarecheck::proof
