#include "properties/proofs/brubach/steps.hpp"

namespace squarecheck::brubach {
namespace {

using proof::all_of;
using proof::number;
using proof::variable;
using z3::expr;

Plan plan_of(const expr& b0_start, const expr& p3_start, const expr& p4_start, TopRule top_rule) {
  return assumed_plan<Symbol>([](int n) { return Symbol{number(n, 4)}; }, {b0_start}, {p3_start}, {p4_start},
                              top_rule);
}

// An upper bound on h + r3 h + r3^2 h + ..., and so on the buffers from one of height h on.
expr series(const Settings& settings, const expr& h) {
  return number(Ratio::one, Ratio::one - settings.r3.parts) * h;
}

expr next_height(const expr& next, Ratio ratio, const expr& h) {
  return proof::within(next, number(0), number(ratio) * h);
}

}  // namespace

Containers any_container(const Settings& settings) {
  const expr h1 = number(1, 8);
  const expr h2 = variable("h2");
  const expr h3 = variable("h3");
  const expr from_b4 = variable("from_b4");
  const expr b0 = variable("b0_length");
  const bool exact = settings.b0.parts % (Ratio::one / 8) == 0;
  return {plan_of(h3, h3 + b0, h1 + h2 + from_b4, settings.top_rule),
          all_of({next_height(h2, settings.r1, h1), next_height(h3, settings.r2, h2),
                  proof::within(from_b4, number(0), series(settings, number(settings.r3) * h3)),
                  proof::within(b0, exact ? number(settings.b0) : number(0), number(settings.b0))})};
}

Containers one_container(const Layout& layout) {
  const auto of = [&](Length length) { return number(length.units, layout.side().units); };
  return {plan_of(of(layout.b0_start()), of(layout.p3_start()), of(layout.p4_start()),
                  layout.settings().top_rule),
          proof::truth(true)};
}

void add_buffers(proof::Obligations& all, const SymbolicRules& rules, const Layout& layout) {
  const Settings& settings = layout.settings();
  all.for_claims(with_area_claims({"geometry", "lemma-1", "lemma-7"}));
  const expr h = variable("h");
  const expr next = variable("next");
  const Containers any = any_container(settings);
  const auto starts = [](const Plan& plan) {
    return std::vector{plan.b0_start.value, plan.p3_start.value, plan.p4_start.value};
  };

  // An induction over the classes. The first four are laid here; after them, the row so far and the series of
  // the rest stay within the series from b4 on.
  Plan plan = plan_of(number(0), variable("b0_length"), number(0), settings.top_rule);
  rules.buffer(plan, {number(1, 8)}, is_before_b0(1));
  rules.buffer(plan, {variable("h2")}, is_before_b0(2));
  rules.buffer(plan, {variable("h3")}, is_before_b0(3));
  all.implies("buffers/first-three", variable("from_b4") == 0, proof::same(starts(plan), starts(any.plan)));
  const expr whole_series = series(settings, number(settings.r3) * variable("h3"));
  const auto bounded = [&](const Plan& so_far, const expr& coming) {
    const expr from_b4 = so_far.p4_start.value - plan.p4_start.value;
    return all_of({coming >= 0, from_b4 >= 0, from_b4 + series(settings, coming) <= whole_series,
                   so_far.b0_start.value == plan.b0_start.value,
                   so_far.p3_start.value == plan.p3_start.value});
  };
  all.implies("buffers/series-starts", any.known && next_height(h, settings.r3, variable("h3")),
              bounded(plan, h));
  Plan later = any.plan;
  rules.buffer(later, {h}, false);
  all.implies("buffers/series-is-bounded", bounded(any.plan, h) && next_height(next, settings.r3, h),
              bounded(later, next));
  all.guard("buffers/this-layout-is-covered",
            any.known && proof::same(starts(any.plan), starts(one_container(layout).plan)));

  // Each buffer is new ground, so no two classes keep one point.
  all.for_claims({"geometry"});
  const proof::Point point;
  const auto reserved = [&](const Plan& by) {
    return point.in(number(0), number(1, 2), by.b0_start.value, number(1, 4)) ||
           point.in(number(0), number(3, 4), by.p4_start.value, number(1, 4));
  };
  for (const bool before_b0 : {false, true}) {
    const Plan before =
        plan_of(variable("b0_start"), variable("p3_start"), variable("p4_start"), settings.top_rule);
    Plan after = before;
    const Column laid = rules.buffer(after, {h}, before_b0);
    const proof::OpenColumn column{laid.x.value, laid.y.value, laid.used.value, h, number(1, 4)};
    all.implies(before_b0 ? "buffers/b3-is-new-ground" : "buffers/others-are-new-ground",
                all_of({h > 0, before.b0_start.value >= 0, before.p4_start.value >= 0,
                        after.b0_start.value <= 1, after.p4_start.value <= 1}),
                all_of({column.inside(), column.used == 0, !(reserved(before) && column.keeps(point)),
                        (reserved(before) || column.keeps(point)) == reserved(after)}));
  }
}

}  // namespace squarecheck::brubach
