#include "properties/proof/obligation.hpp"
#include "properties/proof/tangents.hpp"

namespace squarecheck::proof {
namespace {

using z3::expr;

Plan plan_of(const expr& b0_start, const expr& p3_start, const expr& p4_start, TopRule top_rule) {
  return {{number(1)}, {number(1, 2)}, {number(1, 4)}, {b0_start}, {p3_start}, {p4_start}, top_rule};
}

// An upper bound on h + r3 h + r3^2 h + ..., and so on the buffers from one of height h on.
expr series(const Settings& settings, const expr& h) {
  return number(Ratio::one, Ratio::one - settings.r3.parts) * h;
}

void add_tangents(std::vector<Obligation>& all, const Settings& settings) {
  const expr q = variable("q");
  z3::expr_vector above(context());
  // Any side, written as its distance from the point of contact: a solver then meets nothing harder than d^2
  // < 0.
  const auto add = [&above, d = variable("d")](const expr& at) {
    above.push_back(tangent(at + d, at) > (at + d) * (at + d));
  };
  for (const std::span<const int> points :
       {std::span<const int>(small_tangents), std::span<const int>(medium_tangents),
        std::span<const int>(large_tangents)}) {
    for (const int point : points) add(number(point, tangent_unit));
  }
  for (const Ratio ratio : {settings.r1, settings.r2, settings.r3}) add(number(ratio));
  all.push_back({"tangents/lie-below-the-square", z3::mk_or(above)});
  all.push_back(
      {"tangents/small-square-pays-for-its-strip", q > number(1, 8) && q / 8 > tangent(q, number(1, 8))});
  all.push_back({"tangents/column-has-no-surplus", q > 0 && q <= number(1, 8) && surplus(q) != 0});
}

void add_buffers(std::vector<Obligation>& all, const Layout& layout) {
  const Settings& settings = layout.settings();
  const expr h = variable("h");
  const expr next = variable("next");
  all.push_back({"buffers/series-is-bounded", next >= 0 && next <= number(settings.r3) * h &&
                                                  h + series(settings, next) > series(settings, h)});

  const Geometry any = any_container(settings);
  const Plan one = one_container(layout).plan;
  all.push_back({"buffers/this-layout-is-covered",
                 all_of({any.known, any.plan.b0_start.value == one.b0_start.value,
                         any.plan.p4_start.value == one.p4_start.value}),
                 true});
}

// In units of the class's height h, so that one proof serves many classes. On any grid a side of the class is
// above r, being a whole number above floor(h r). `spare` is the class's area, less half of each closed
// column. That it never falls below zero is what lets the theorem count a new column as a strip with area
// h/8.
struct Columns {
  std::string name;
  expr r;
  expr length_is_known;
  std::function<expr(const expr& stack, const expr& spare)> invariant;
};

void add_columns(std::vector<Obligation>& all, const SymbolicRules& rules, const Columns& columns) {
  const expr stack = variable("stack");
  const expr spare = variable("spare");
  const expr length = variable("length");
  const expr q = variable("q");
  const expr before =
      all_of({columns.length_is_known, columns.invariant(stack, spare), q > columns.r, q <= 1});
  const expr gained = spare + tangent(q, columns.r);
  expr stays = context().bool_val(false);
  bool takes = false;
  for_each_path([&] { takes = rules.column_takes({stack}, {q}, {length}); },
                [&](const expr& path) { stays = takes ? stays || path : stays; });

  const std::string prefix = "columns/" + columns.name;
  all.push_back({prefix + "/start", !columns.invariant(number(0), number(0))});
  all.push_back({prefix + "/square-is-stacked",
                 before && stays && !(columns.invariant(stack + q, gained) && stack + q <= length)});
  all.push_back({prefix + "/column-closes", before && !stays && !columns.invariant(q, gained - length / 2)});
  all.push_back({prefix + "/half-covered", columns.invariant(stack, spare) && spare < 0});
  all.push_back({prefix + "/guard-can-close", before && !stays, true});
}

}  // namespace

Geometry any_container(const Settings& settings) {
  const expr h2 = variable("h2");
  const expr h3 = variable("h3");
  const expr from_b4 = variable("from_b4");
  const expr h1 = number(1, 8);
  return {plan_of(h3, h3 + number(settings.b0), h1 + h2 + from_b4, settings.top_rule),
          all_of({h2 >= 0, h2 <= number(settings.r1) * h1, h3 >= 0, h3 <= number(settings.r2) * h2,
                  from_b4 >= 0, from_b4 <= series(settings, number(settings.r3) * h3)})};
}

Geometry one_container(const Layout& layout) {
  const auto of = [&](Length length) { return number(length.units, layout.side().units); };
  return {plan_of(of(layout.b0_start()), of(layout.p3_start()), of(layout.p4_start()),
                  layout.settings().top_rule),
          context().bool_val(true)};
}

std::vector<Obligation> foundations(const SymbolicRules& rules, const Layout& layout) {
  const Settings& settings = layout.settings();
  std::vector<Obligation> all;
  add_tangents(all, settings);
  add_buffers(all, layout);

  const expr length = variable("length");
  const expr r1 = number(settings.r1);
  const expr r2 = number(settings.r2);
  const expr r3 = number(settings.r3);
  // Lemma 5: no square, one, or two.
  add_columns(all, rules,
              {"class-1", r1, length == 2, [&](const expr& stack, const expr& spare) {
                 const expr least = (r1 * r1).simplify();
                 return any_of({stack == 0 && spare >= 0, stack > r1 && stack <= 1 && spare >= least,
                                stack > 2 * r1 && spare >= 2 * least});
               }});
  // Lemma 6: the open column's squares are not spent yet.
  const auto unspent = [](const expr& r) {
    return [r](const expr& stack, const expr& spare) { return stack >= 0 && spare >= r * stack; };
  };
  add_columns(all, rules, {"class-2", r2, r1 * length >= 2, unspent(r2)});
  add_columns(all, rules, {"class-3-and-later", r3, (r1 * r2).simplify() * length >= 2, unspent(r3)});
  return all;
}

}  // namespace squarecheck::proof
