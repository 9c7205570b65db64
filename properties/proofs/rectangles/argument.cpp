#include "properties/proofs/rectangles/argument.hpp"

#include "engine/packers/rectangles/rules.hpp"
#include "properties/proofs/columns.hpp"
#include "properties/proofs/judging.hpp"
#include "properties/proofs/rectangles/deficit.hpp"
#include "properties/proofs/rectangles/invariant.hpp"
#include "properties/proofs/rectangles/moves.hpp"
#include "properties/proofs/rectangles/plan.hpp"
#include "properties/proofs/rectangles/side_lane.hpp"

namespace squarecheck::rectangles {
namespace {

using proof::all_of;
using proof::number;
using z3::expr;

const proof::Dependents about_area = proof::all_but<Claims>({FollowsRules::info.id});

// Whether the frontier has passed the ghost point.
expr taken(const State& s) {
  const proof::Point p;
  const expr quarter = number(1, 4);
  std::vector<expr> ways{p.x < quarter && p.y < s.at.side_lane.value, p.x >= s.at.right.value};
  for (std::size_t lane = 0; lane < 4; ++lane)
    ways.push_back(p.in(quarter, number(static_cast<std::int64_t>(lane), 4), s.used(lane), quarter));
  return proof::any_of(ways);
}

expr least_area(const State& s) {
  return least_small_area(s) + s.ghost.medium_area.value + s.ghost.large_area.value;
}

void add_accounts(proof::Obligations& all, const State& start, const expr& budget, const Moves& moves) {
  const State& after = moves.after;
  const Moves::Accounts kept{about_area, "accounts/", shape(moves.before) && accounts(budget, moves.before),
                             accounts(budget, after)};

  all.for_claims(about_area);
  all.never("accounts/start", !accounts(budget, start));
  for (const Move& move : moves.all) moves.add_accounts(all, kept, move, least_area(after) <= budget);
}

struct SymbolicLedger {
  State s = proof::any_state<State>("");

  [[nodiscard]] static Symbol side() { return {number(1)}; }
  [[nodiscard]] static Symbol small_area() { return {proof::variable("S")}; }
  [[nodiscard]] Symbol medium_area() const { return s.ghost.medium_area; }
  [[nodiscard]] Symbol strips() const { return s.ghost.strips; }
  [[nodiscard]] Symbol side_lane() const { return s.at.side_lane; }
  [[nodiscard]] Symbol used(std::size_t lane) const { return {s.used(lane)}; }
  [[nodiscard]] Symbol lanes_end() const { return {s.lanes_end()}; }
};

struct SymbolicMoment {
  Symbol budget;
  SymbolicLedger ledger{};
  Symbol whole{number(1)};
};

void add_steps(proof::Obligations& all, const Subject& subject) {
  const SymbolicMoment now{{proof::budget_of(subject)}};
  const State& s = now.ledger.s;
  const expr known = all_of(
      {shape(s), accounts(now.budget.value, s), SymbolicLedger::small_area().value >= least_small_area(s)});
  proof::add_claims<Claims>(all, subject, now, known);
}

}  // namespace

proof::Argument argument_about(const SymbolicRules& rules, const Subject& subject) {
  const auto prove = [=](const proof::Effort& effort) {
    proof::Obligations all;
    const Plan plan = assumed_plan<Symbol>([](Ratio share) { return Symbol{number(share)}; });
    const Moves moves(rules, plan);
    moves.add_geometry(all, about_area, shape, taken, {rules.empty(plan), {}}, rules.no_column(plan));
    all.for_claims(about_area, true);
    add_area_bounds(all);
    add_deficit(all, Rectangles::class_ratios);
    add_accounts(all, {rules.empty(plan), {}}, proof::budget_of(subject), moves);
    add_steps(all, subject);
    return all.check(effort);
  };
  return {{{"", subject, {}, prove}}, "every container whose side is a multiple of 4", models(rules)};
}

void add_none_across_the_side_lane(proof::Obligations& all, const Subject& subject) {
  const SymbolicRules rules = SymbolicRules::of<rules::RectangleRules<Symbol>>();
  const Plan plan = assumed_plan<Symbol>([](Ratio share) { return Symbol{number(share)}; });
  const Moves moves(rules, plan);
  const expr budget = proof::budget_of(subject);
  const auto kept = [](const proof::OpenColumn& open) { return keeps_to_one_side(open.x, open.length); };
  all.implies("side-lane/start", moves.column.is(rules.no_column(plan)), kept(moves.column));
  for (const Move& move : moves.all) {
    if (move.refused) continue;
    all.implies("side-lane/" + move.name,
                all_of({shape(moves.before), accounts(budget, moves.before), moves.column.inside(),
                        kept(moves.column), move.made, least_area(moves.after) <= budget}),
                keeps_to_one_side(moves.x, moves.width) && kept(moves.column_after));
  }
}

proof::Argument argument(const Subject& subject) {
  return argument_about(SymbolicRules::of<rules::RectangleRules<Symbol>>(), subject);
}

}  // namespace squarecheck::rectangles
