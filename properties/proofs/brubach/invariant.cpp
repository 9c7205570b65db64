#include "properties/proofs/brubach/invariant.hpp"

namespace squarecheck::brubach {
namespace {

using proof::all_of;
using proof::any_of;
using proof::number;
using proof::within;
using z3::expr;
using z3::implies;
using z3::max;
using z3::min;

expr absent_or(const expr& side, const expr& above, const expr& high) {
  return side == 0 || (above < side && side <= high);
}

expr in_order(const Plan& plan, const State& s) {
  return all_of({
      within(s.b0, plan.b0_start.value, plan.p3_start.value),
      s.p1 >= 0,
      s.p2 >= 0,
      s.p3 >= s.b0,
      s.p4 >= plan.p4_start.value,
      s.bottom_mediums >= 0,
      s.top_mediums >= 0,
      within(s.corner, number(0), number(1)),
      absent_or(s.large, number(1, 2), number(1)),
      implies(!s.b0_closed, s.p1 == 0 && s.p2 == 0),
      implies(s.closed_to_strips, s.b0_closed && s.closed_to_mediums),
      implies(!s.closed_to_strips, s.p3 == s.b0 && s.p4 == plan.p4_start.value),
  });
}

expr ghosts_agree(const State& s) {
  const State::Ghosts& g = s.ghost;
  const expr zero = number(0);
  const expr quarter = number(1, 4);
  const expr half = number(1, 2);
  const expr& n = g.bottom_count;
  return all_of({
      g.surplus >= 0,
      z3::ite(s.closed_to_strips, g.closer > 0, all_of({g.closer == 0, g.last_p3 == 0, g.last_p4 == 0})),
      within(g.closer, zero, quarter),
      within(g.last_p3, zero, quarter),
      within(g.last_p4, zero, quarter),
      any_of({n == 0, n == 1, n == 2, n == 3}),
      absent_or(s.bottom_mediums, n / 4, n / 2),
      (n == 0) == (s.bottom_mediums == 0),
      absent_or(g.first_top, quarter, half),
      absent_or(g.second_top, quarter, half),
      implies(g.first_top == 0, g.second_top == 0),
      g.top_count == z3::ite(g.second_top > 0, number(2), z3::ite(g.first_top > 0, number(1), zero)),
      s.top_mediums == g.first_top + g.second_top,
      implies(g.first_top > 0, s.closed_to_mediums),
  });
}

// Each shelf's contents end before the medium and large squares begin.
expr regions_apart(const Plan& plan, const State& s) {
  const expr top_edge = max(plan.p3_start.value, max(s.p3, s.p4));
  const expr taken = s.large > 0 || s.top_mediums > 0;
  return all_of({
      max(s.p1, s.p2) + s.bottom_mediums <= 1,
      // A shorter one may hang above p1.
      z3::ite(s.large > number(3, 4), max(s.p1, s.p2), s.p2) + s.large <= 1,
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

// A top shelf is empty, or took its last strip by right. That may be the closer, if it holds no other.
expr top_is_level(const Plan& plan, const State& s) {
  const State::Ghosts& g = s.ghost;
  const expr limit = 1 - max(s.top_mediums, s.large);
  const expr lead = lead_of_p3(plan, s);
  const auto shelf = [&](const expr& used, const expr& last, const auto& was_shorter,
                         const expr& other_edge) {
    const expr strip = z3::ite(last == 0, g.closer, last);
    const expr by_right = was_shorter(strip) || other_edge + strip > limit;
    return z3::ite(last == 0, used == 0 || (used == strip && by_right), used >= strip && by_right);
  };
  const expr p3_used = s.p3 - s.b0;
  const expr p4_used = s.p4 - plan.p4_start.value;
  return shelf(
             p3_used, g.last_p3, [&](const expr& strip) { return lead <= strip; }, s.p4) &&
         shelf(
             p4_used, g.last_p4, [&](const expr& strip) { return -lead < strip; }, s.p3) &&
         (p3_used >= g.closer + g.last_p3 || p4_used >= g.closer + g.last_p4);
}

}  // namespace

expr shape(const Plan& plan, const State& s) {
  const State::Ghosts& g = s.ghost;
  const auto covers = [&](Shelf shelf, const expr& used) {
    const State::Book& book = g.books[book_of(shelf)];
    return book.column_widths >= 0 && book.small_squares + book.column_widths / 8 >= used / 8;
  };
  const expr no_strip = all_of({s.b0 == plan.b0_start.value, !s.b0_closed, !s.closed_to_strips});
  return all_of({in_order(plan, s), regions_apart(plan, s), covers(Shelf::b0, s.b0 - plan.b0_start.value),
                 covers(Shelf::p1, s.p1), covers(Shelf::p2, s.p2), g.bottom_area >= s.bottom_mediums / 4,
                 g.sent_strips || no_strip});
}

expr accounts(const Plan& plan, const State& s) {
  const State::Ghosts& g = s.ghost;
  const expr b0_used = s.b0 - plan.b0_start.value;
  const expr spare = b0_used / 8 + g.surplus;
  const auto missed_b0 = [&](const expr& width) { return s.b0 + width > plan.p3_start.value; };
  const expr b0_leaves_a_spare =
      implies(s.b0_closed, spare >= number(1, 64) ||
                               all_of({s.closed_to_strips, s.p1 == 0, s.p2 == 0, missed_b0(g.closer)}));
  const expr spare_covers_the_lead =
      spare >= max(s.p1 - s.p2, s.p2 - s.p1) / 8 ||
      all_of({s.p1 >= s.p2, s.p1 <= number(1, 4), missed_b0(s.p1), g.surplus >= surplus(s.p1)});
  const expr closer_did_not_fit =
      implies(s.closed_to_strips, min(s.p1, s.p2) + g.closer + max(s.bottom_mediums, s.large) > 1);
  const expr medium_did_not_fit =
      implies(s.closed_to_mediums && !s.closed_to_strips,
              g.first_top > 0 && max(s.p1, s.p2) + s.bottom_mediums + g.first_top > 1);
  return all_of({ghosts_agree(s), area_is_counted(plan, s), b0_leaves_a_spare, spare_covers_the_lead,
                 closer_did_not_fit, medium_did_not_fit, top_is_level(plan, s)});
}

}  // namespace squarecheck::brubach
