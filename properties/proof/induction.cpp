#include <map>

#include "properties/proof/invariant.hpp"
#include "properties/proof/obligation.hpp"
#include "properties/proof/tangents.hpp"

namespace squarecheck::proof {
namespace {

using z3::expr;

enum class Kind : std::uint8_t { strip, medium, large };

// One square, sent to any state.
struct Send {
  Kind kind;
  const char* name;
  expr size_is_known;
  std::vector<Shelf> shelves;  // Where it may go.
};

State::Ghosts with_area(State::Ghosts ghosts, Kind kind, const expr& q) {
  if (kind == Kind::strip) {
    ghosts.small_area = ghosts.small_area + q / 8 + surplus(q);
  } else {
    ghosts.big_area = ghosts.big_area + (kind == Kind::medium ? medium_area(q) : large_area(q));
  }
  return ghosts;
}

State::Ghosts remembering(State::Ghosts g, const Frontier& before, Shelf shelf, const expr& q) {
  if (shelf == Shelf::b0 || shelf == Shelf::p1 || shelf == Shelf::p2) {
    g.surplus = g.surplus + surplus(q);
  } else if (shelf == Shelf::p3 || shelf == Shelf::p4) {
    (!before.closed_to_strips ? g.closer : shelf == Shelf::p3 ? g.last_p3 : g.last_p4) = q;
  } else if (shelf == Shelf::bottom) {
    g.bottom_count = g.bottom_count + 1;
  } else if (shelf == Shelf::top) {
    g.second_top = z3::ite(g.first_top > 0, q, number(0));
    g.first_top = z3::ite(g.first_top > 0, g.first_top, q);
  }
  return g;
}

// The square lies exactly in the stretch that its shelf has grown by.
expr lands(const State& before, const State& after, const Answer& answer, const expr& q) {
  const expr& x = answer.x.value;
  const expr& y = answer.y.value;
  const auto rightward = [&](expr State::*edge, int row) {
    return x == before.*edge && after.*edge == x + q && y == number(row, 4);
  };
  const auto leftward = [&](expr State::*length, const expr& floor) {
    return x + q == 1 - before.*length && after.*length == 1 - x && y == floor;
  };
  switch (answer.shelf) {
    case Shelf::p1: return rightward(&State::p1, 0);
    case Shelf::p2: return rightward(&State::p2, 1);
    case Shelf::b0: return rightward(&State::b0, 2);
    case Shelf::p3: return rightward(&State::p3, 2);
    case Shelf::p4: return rightward(&State::p4, 3);
    case Shelf::bottom: return leftward(&State::bottom_mediums, number(0));
    case Shelf::top: return leftward(&State::top_mediums, 1 - q);
    default: return leftward(&State::large, 1 - q);
  }
}

void add_steps(std::vector<Obligation>& all, const SymbolicRules& rules, const Geometry& geometry,
               const expr& budget, const Send& send) {
  const Plan& plan = geometry.plan;
  const State before = State::any();
  const expr q = variable("q");
  const State::Ghosts paid = with_area(before.ghost, send.kind, q);
  const expr premise = all_of({geometry.known, invariant(plan, before), send.size_is_known});

  // By shelf: the paths that lead there, and those among them that break the invariant.
  const expr never = context().bool_val(false);
  std::map<Shelf, std::pair<expr, expr>> paths{{Shelf::none, {never, never}}};
  for (const Shelf shelf : send.shelves) paths.emplace(shelf, std::pair(never, never));
  Frontier start;
  Frontier end;
  Answer answer;
  const auto run = [&] {
    end = start = before.frontier();
    const bool column = send.kind == Kind::strip && decide(q <= number(1, 8));
    answer = (column ? rules.strip : rules.square)(plan, end, {q});
  };
  for_each_path(run, [&](const expr& path) {
    const Shelf shelf = paths.contains(answer.shelf) ? answer.shelf : Shelf::none;
    const State after = State::of(end, remembering(paid, start, shelf, q));
    auto& [taken, broken] = paths.at(shelf);
    taken = taken || path;
    broken =
        broken ||
        (shelf == Shelf::none ? path : path && !(invariant(plan, after) && lands(before, after, answer, q)));
  });

  const expr within_budget = paid.small_area + paid.big_area <= budget;
  for (const Shelf shelf : send.shelves) {
    const std::string step = std::string(send.name) + "-to-" + std::string(name(shelf));
    // At any area: a rule that matters only past the budget is tied to the proof too.
    all.push_back({step, premise && paths.at(shelf).second});
    all.push_back({"guard-" + step, premise && paths.at(shelf).first, true});
  }
  all.push_back(
      {std::string(send.name) + "-is-not-refused", premise && within_budget && paths.at(Shelf::none).second});
}

}  // namespace

std::vector<Obligation> induction(const SymbolicRules& rules, const Geometry& geometry, const expr& budget) {
  const Plan& plan = geometry.plan;
  std::vector<Obligation> all{
      {"start", geometry.known && !invariant(plan, State::of(rules.empty(plan), {}))}};

  const expr q = variable("q");
  const auto add = [&](const Send& send) { add_steps(all, rules, geometry, budget, send); };
  add({Kind::strip,
       "strip",
       q > 0 && q <= number(1, 4),
       {Shelf::b0, Shelf::p1, Shelf::p2, Shelf::p3, Shelf::p4}});
  add({Kind::medium, "medium", q > number(1, 4) && q <= number(1, 2), {Shelf::bottom, Shelf::top}});
  add({Kind::large, "large", q > number(1, 2) && q <= 1, {Shelf::corner}});

  const State s = State::any();
  const expr used = z3::max(s.p1, s.p2);
  const expr allowance = z3::ite(used > number(1, 4), number(0), number(1, 256));
  all.push_back({"lemma-8-repaired", all_of({geometry.known, invariant(plan, s), !s.closed_to_strips,
                                             s.ghost.small_area + allowance < used / 4})});
  return all;
}

}  // namespace squarecheck::proof
