#include "properties/proofs/lanes/argument.hpp"

#include "engine/packers/lanes/rules.hpp"
#include "properties/lanes/claims.hpp"
#include "properties/proofs/columns.hpp"
#include "properties/proofs/judging.hpp"
#include "properties/proofs/lanes/deficit.hpp"
#include "properties/proofs/lanes/invariant.hpp"
#include "properties/proofs/lanes/plan.hpp"

namespace squarecheck::lanes {
namespace {

using proof::all_of;
using proof::number;
using z3::expr;

const proof::Dependents about_area = proof::all_but<Claims>({FollowsRules::info.id});

expr exact_park(const Subject& subject) { return number(park_of(subject)); }

Plan plan_of(const Subject& subject) {
  return assumed_plan<Symbol>([](Ratio share) { return Symbol{number(share)}; }, park_of(subject));
}

// Whether the frontier has passed the ghost point.
expr taken(const State& s) {
  const proof::Point p;
  std::vector<expr> ways;
  for (std::size_t lane = 0; lane < 4; ++lane) {
    const auto row = static_cast<std::int64_t>(lane);
    const expr stands = p.x >= s.at.row.value && p.y < s.at.reach.value;
    const expr hangs = p.x >= s.right(3) && p.y >= 1 - s.at.drop.value;
    ways.push_back(p.y >= number(row, 4) && p.y < number(row + 1, 4) &&
                   (p.x < s.left(lane) || (p.x >= s.right(lane) && (stands || hangs))));
  }
  return proof::any_of(ways);
}

void add_accounts(proof::Obligations& all, const SymbolicRules& rules, const Subject& subject,
                  const Plan& plan, const Moves& moves) {
  const State& after = moves.after;
  const Moves::Accounts kept{about_area, "",
                             shape(moves.before) && accounts(exact_park(subject), moves.before),
                             accounts(exact_park(subject), after)};
  all.for_claims(about_area);
  all.never("start", !accounts(exact_park(subject), {rules.empty(plan), {}}));
  for (const Move& move : moves.all) {
    // A new column is counted as if it had found room, and any other square in full.
    const expr area = !move.very_small
                          ? least_small_area(moves.before) + moves.before.big_area() + squared(moves.q).value
                          : least_small_area(after) + after.big_area();
    moves.add_accounts(all, kept, move, area <= proof::budget_of(subject));
  }
}

struct SymbolicLedger {
  State s = proof::any_state<State>("");

  [[nodiscard]] static Symbol eighth() { return {number(1, 8)}; }
  [[nodiscard]] static Symbol small_area() { return {true_small_area()}; }
  [[nodiscard]] Symbol strips() const { return {s.strips()}; }
  [[nodiscard]] Symbol used(std::size_t lane) const { return {s.left(lane)}; }
  [[nodiscard]] Symbol gap(std::size_t lane) const { return {s.gap(lane)}; }
};

struct SymbolicMoment {
  SymbolicLedger ledger;
  Symbol whole{number(1)};
};

void add_steps(proof::Obligations& all, const Subject& subject) {
  const SymbolicMoment now;
  const State& s = now.ledger.s;
  proof::add_claims<Claims>(all, subject, now,
                            all_of({shape(s), accounts(exact_park(subject), s), balances_hold(s)}));
}

}  // namespace

proof::Argument argument_about(const SymbolicRules& rules, const Subject& subject) {
  const auto fit = [=](const proof::Effort& effort) {
    proof::Obligations all;
    const Plan plan = plan_of(subject);
    const Moves moves(rules, plan);
    moves.add_geometry(all, about_area, shape, taken, {rules.empty(plan), {}}, rules.no_column(plan));
    add_deficit(all, moves, about_area);
    add_steps(all, subject);
    return all.check(effort);
  };
  const auto pay = [=](const proof::Effort& effort) {
    proof::Obligations all;
    const Plan plan = plan_of(subject);
    add_accounts(all, rules, subject, plan, Moves(rules, plan));
    return all.check(effort);
  };
  return {{{"", subject, {}, fit}, {"accounts/", subject, {}, pay}},
          "every container whose side is a multiple of 8",
          models(rules)};
}

proof::Argument argument(const Subject& subject) {
  return argument_about(SymbolicRules::of<rules::LaneRules<Symbol>>(), subject);
}

}  // namespace squarecheck::lanes
