#include "properties/proof/invariant.hpp"

#include "properties/proof/tangents.hpp"

namespace squarecheck::proof {
namespace {

using z3::expr;
using z3::implies;
using z3::max;
using z3::min;

expr within(const expr& value, const expr& low, const expr& high) { return low <= value && value <= high; }
expr absent_or(const expr& side, const expr& above, const expr& high) {
  return side == 0 || (above < side && side <= high);
}

expr well_formed(const Plan& plan, const State& s) {
  const State::Ghosts& g = s.ghost;
  const expr zero = number(0);
  const expr quarter = number(1, 4);
  const expr half = number(1, 2);
  const expr& n = g.bottom_count;
  return all_of({
      within(s.b0, plan.b0_start.value, plan.p3_start.value),
      s.p1 >= 0,
      s.p2 >= 0,
      s.p3 >= s.b0,
      s.p4 >= plan.p4_start.value,
      g.surplus >= 0,
      implies(!s.b0_closed, s.p1 == 0 && s.p2 == 0),
      implies(s.closed_to_strips, s.b0_closed && s.closed_to_mediums && g.closer > 0),
      implies(!s.closed_to_strips, all_of({s.p3 == s.b0, s.p4 == plan.p4_start.value, g.closer == 0,
                                           g.last_p3 == 0, g.last_p4 == 0})),
      within(g.closer, zero, quarter),
      within(g.last_p3, zero, quarter),
      within(g.last_p4, zero, quarter),
      any_of({n == 0, n == 1, n == 2, n == 3}),
      absent_or(s.bottom_mediums, n / 4, n / 2),
      (n == 0) == (s.bottom_mediums == 0),
      absent_or(g.first_top, quarter, half),
      absent_or(g.second_top, quarter, half),
      implies(g.first_top == 0, g.second_top == 0),
      s.top_mediums == g.first_top + g.second_top,
      implies(g.first_top > 0, s.closed_to_mediums),
      absent_or(s.large, half, number(1)),
  });
}

// Each shelf's contents end before the medium and large squares begin.
expr regions_apart(const Plan& plan, const State& s) {
  const expr top_edge = max(plan.p3_start.value, max(s.p3, s.p4));
  const expr taken = s.large > 0 || s.top_mediums > 0;
  return all_of({
      max(s.p1, s.p2) + s.bottom_mediums <= 1,
      z3::ite(s.large > number(3, 4), max(s.p1, s.p2), s.p2) + s.large <=
          1,  // A shorter one may hang above p1.

      top_edge + max(s.top_mediums, s.large) <= 1,
      s.large == 0 || s.top_mediums == 0,
      implies(taken, s.corner == 0),
      implies(!taken, s.corner >= 1 - s.bottom_mediums),
  });
}

expr area_is_counted(const Plan& plan, const State& s) {
  const State::Ghosts& g = s.ghost;
  const expr widths = s.p1 + s.p2 + (s.p3 - plan.b0_start.value) + (s.p4 - plan.p4_start.value);
  return g.small_area >=
             widths / 8 + g.surplus + surplus(g.closer) + surplus(g.last_p3) + surplus(g.last_p4) &&
         g.big_area >= s.bottom_mediums / 2 - g.bottom_count / 16 + medium_area(g.first_top) +
                           medium_area(g.second_top) + large_area(s.large);
}

// How much longer p3 is than p4, under the plan's reading.
expr lead_of_p3(const Plan& plan, const State& s) {
  const expr p4_length = s.p4 - plan.p4_start.value;
  switch (plan.top_rule) {
    case TopRule::own_start: return s.p3 - plan.p3_start.value - p4_length;
    case TopRule::with_b0: return s.p3 - plan.b0_start.value - p4_length;
    case TopRule::from_b0: return s.p3 - s.b0 - p4_length;
    case TopRule::frontier: break;
  }
  return s.p3 - s.p4;
}

// A top shelf is empty, or holds only the closer, or took its last strip by right.
expr top_is_level(const Plan& plan, const State& s) {
  const State::Ghosts& g = s.ghost;
  const expr limit = 1 - max(s.top_mediums, s.large);
  const expr lead = lead_of_p3(plan, s);
  const auto shelf = [&](const expr& used, const expr& last, const expr& was_shorter,
                         const expr& other_edge) {
    return z3::ite(last == 0, used == 0 || used == g.closer,
                   used >= last && (was_shorter || other_edge + last > limit));
  };
  const expr p3_used = s.p3 - s.b0;
  const expr p4_used = s.p4 - plan.p4_start.value;
  return shelf(p3_used, g.last_p3, lead <= g.last_p3, s.p4) &&
         shelf(p4_used, g.last_p4, -lead < g.last_p4, s.p3) &&
         (p3_used >= g.closer + g.last_p3 || p4_used >= g.closer + g.last_p4);
}

}  // namespace

State State::any() {
  const auto flag = [](const char* name) { return context().bool_const(name); };
  return {variable("b0"),
          variable("p1"),
          variable("p2"),
          variable("p3"),
          variable("p4"),
          variable("bottom_mediums"),
          variable("top_mediums"),
          variable("large"),
          variable("corner"),
          flag("b0_closed"),
          flag("closed_to_strips"),
          flag("closed_to_mediums"),
          {variable("small_area"), variable("big_area"), variable("surplus"), variable("closer"),
           variable("last_p3"), variable("last_p4"), variable("bottom_count"), variable("first_top"),
           variable("second_top")}};
}

State State::of(const Frontier& frontier, const Ghosts& ghosts) {
  const Frontier& f = frontier;
  const auto flag = [](bool value) { return context().bool_val(value); };
  return {f.b0.value,
          f.p1.value,
          f.p2.value,
          f.p3.value,
          f.p4.value,
          f.bottom_mediums.value,
          f.top_mediums.value,
          f.large.value,
          f.corner.value,
          flag(f.b0_closed),
          flag(f.closed_to_strips),
          flag(f.closed_to_mediums),
          ghosts};
}

Frontier State::frontier() const {
  return {{b0},
          {p1},
          {p2},
          {p3},
          {p4},
          {bottom_mediums},
          {top_mediums},
          {large},
          {corner},
          decide(b0_closed),
          decide(closed_to_strips),
          decide(closed_to_mediums)};
}

std::vector<Clause> invariant_clauses(const Plan& plan, const State& s) {
  const State::Ghosts& g = s.ghost;
  const expr b0_used = s.b0 - plan.b0_start.value;
  const expr spare = b0_used / 8 + g.surplus;
  const auto missed_b0 = [&](const expr& width) { return s.b0 + width > plan.p3_start.value; };
  return {
      {"well-formed", well_formed(plan, s)},
      {"regions-apart", regions_apart(plan, s)},
      {"area-is-counted", area_is_counted(plan, s)},
      {"b0-leaves-a-spare",
       implies(s.b0_closed, spare >= number(1, 64) ||
                                all_of({s.closed_to_strips, s.p1 == 0, s.p2 == 0, missed_b0(g.closer)}))},
      {"spare-covers-the-lead",
       spare >= max(s.p1 - s.p2, s.p2 - s.p1) / 8 ||
           all_of({s.p1 >= s.p2, s.p1 <= number(1, 4), missed_b0(s.p1), g.surplus >= surplus(s.p1)})},
      {"closer-did-not-fit",
       implies(s.closed_to_strips, min(s.p1, s.p2) + g.closer + max(s.bottom_mediums, s.large) > 1)},
      {"medium-did-not-fit",
       implies(s.closed_to_mediums && !s.closed_to_strips,
               g.first_top > 0 && max(s.p1, s.p2) + s.bottom_mediums + g.first_top > 1)},
      {"top-is-level", top_is_level(plan, s)},
  };
}

expr invariant(const Plan& plan, const State& s) {
  z3::expr_vector all(context());
  for (const Clause& clause : invariant_clauses(plan, s)) all.push_back(clause.holds);
  return z3::mk_and(all);
}

}  // namespace squarecheck::proof
