#include "properties/proofs/brubach/invariant.hpp"
#include "properties/proofs/brubach/steps.hpp"
#include "properties/proofs/columns.hpp"

namespace squarecheck::brubach {
namespace {

using proof::all_of;
using proof::number;
using z3::expr;

// What the accounts credit for a square is no more than its area. For a new column it is half of the column.
void add_credit(proof::Obligations& all, const Moves& moves) {
  const auto credited = [&](expr State::Ghosts::*area) {
    return moves.after.ghost.*area - moves.before.ghost.*area;
  };
  for (const Move& move : moves.all) {
    const expr most = move.group != group::very_small ? moves.q_squared
                      : move.shelf == Shelf::buffer   ? number(0)
                                                      : moves.q * moves.column.length / 2;
    const bool strip = (move.group & group::strips) != 0;
    const expr small = credited(&State::Ghosts::small_area);
    const expr big = credited(&State::Ghosts::big_area);
    all.never("credit/" + move.name,
              move.made && !((strip ? small : big) <= most && (strip ? big : small) == 0));
  }
}

void add_column_rule(proof::Obligations& all, const Moves& moves) {
  std::vector<expr> broken;

  for (const Move& move : moves.all) {
    if (move.group != group::very_small) continue;
    broken.push_back(move.made && !proof::follows_column_rule(moves.column, moves.column_after, moves.side,
                                                              move.shelf == Shelf::buffer, move.refused()));
  }
  all.never("columns/rule", proof::any_of(broken));
}

// Whether the frontier has passed the ghost point.
expr taken(const State& s) {
  const proof::Point p;
  const auto in_corner = [&](const expr& side) { return p.x >= 1 - side && p.y >= 1 - side; };
  const expr bottom = p.y < number(1, 2);
  const expr edge =
      z3::ite(bottom, z3::ite(p.y < number(1, 4), s.p1, s.p2), z3::ite(p.y < number(3, 4), s.p3, s.p4));
  return proof::any_of({p.x < edge,
                        bottom && p.x >= 1 - s.bottom_mediums && !in_corner(z3::max(s.corner, s.large)),
                        !bottom && p.x >= 1 - s.top_mediums, in_corner(s.large)});
}

}  // namespace

void add_induction(proof::Obligations& all, const SymbolicRules& rules, const Containers& containers,
                   const Moves& moves) {
  const Plan& plan = containers.plan;
  const State start = State::of(rules.empty(plan), {});
  const expr shaped = shape(plan, moves.before);
  const expr still_shaped = shape(plan, moves.after);
  all.for_claims(with_area_claims({"geometry", "lemma-1", "lemma-7"}));
  all.implies("shape/start", containers.known, shape(plan, start));
  all.never("shape/no-other-move", shaped && moves.stray);
  moves.add_every_size(all);
  moves.add_no_overflow(all, shaped);
  for (const Move& move : moves.all) all.never("shape/" + move.name, shaped && move.made && !still_shaped);

  all.for_claims(with_area_claims({"lemma-1", "corollary-2", "lemma-5", "lemma-6"}));
  add_column_rule(all, moves);

  all.for_claims(claims_about_area);
  add_credit(all, moves);
  all.implies("start", containers.known, accounts(plan, start));
  // At any area: a rule that matters only past the budget is tied to the proof too.
  const expr before = shaped && accounts(plan, moves.before);
  const expr after = accounts(plan, moves.after);
  for (const Move& move : moves.all) {
    if (!move.refused()) all.implies(move.name, before && move.made, after);
  }
}

void add_geometry(proof::Obligations& all, const SymbolicRules& rules, const Containers& containers,
                  const Moves& moves) {
  const Plan& plan = containers.plan;
  const proof::Point point;
  all.for_claims({"geometry"});
  const expr in_a_buffer = point.in(number(0), number(1, 2), plan.b0_start.value, number(1, 4)) ||
                           point.in(number(0), number(3, 4), plan.p4_start.value, number(1, 4));
  all.implies("geometry/start", containers.known && in_a_buffer, taken(State::of(rules.empty(plan), {})));
  const expr shaped = shape(plan, moves.before);
  for (const Move& move : moves.all)
    moves.add_ground(all, move.name, shaped && move.made, move.refused(), taken);
}

}  // namespace squarecheck::brubach
