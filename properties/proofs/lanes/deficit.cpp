#include "properties/proofs/lanes/deficit.hpp"

#include "properties/lanes/claims.hpp"
#include "properties/proofs/columns.hpp"
#include "properties/proofs/lanes/invariant.hpp"

namespace squarecheck::lanes {
namespace {

using proof::all_of;
using proof::ClassBook;
using proof::ColumnInduction;
using proof::number;
using proof::variable;
using z3::expr;

expr credit_of_strips(const State& s) { return s.ghost.credit.value - s.big_area(); }

// What one very small square adds to the balance of its class.
expr entry(const expr& area, const expr& width, bool opens_column) {
  return opens_column ? area - width / 8 : area;
}

// For a class of width h that has begun, and so has one column more than it has closed.
expr balance(const ClassBook& book, const expr& h) {
  return book.area().value * h * h - (book.closed_columns.value + 1) * h / 8;
}

// It is (r h)^2 - h/8, with a tangent in place of h^2.
expr least_balance(const ColumnInduction& columns, const expr& h) {
  return (columns.r * columns.r).simplify() * proof::tangent(h, columns.widest) - h / 8;
}

// For all classes from one of width h on, whose widths are a geometric series.
expr least_later_balance(const expr& h) {
  return number(-Ratio::one, Ratio::one - Lanes::class_ratios.back().parts) * h / 8;
}

// A class that has begun covers half of its closed columns and one least square.
void add_class(proof::Obligations& all, const ColumnInduction& columns) {
  const std::string folder = "deficit/" + columns.folder;
  const expr h = variable("h");
  const expr& q = columns.q.value;
  const expr scaled = columns.has_width(h) && h * columns.length.value == number(1, 4);
  // As in the tangents' own rule, a solver does better if a number is named by its distance from a bound.
  const expr spare = variable("spare");
  all.implies(folder + "is-covered",
              scaled && q == columns.r + spare && spare > 0 && q <= 1 && squared(columns.q).value == q * q,
              columns.premise());
  columns.add_half_cover(all);

  const auto covered_at_least = [&](const ClassBook& book) {
    return columns.half_of_closed(book) + (columns.r * columns.r).simplify();
  };
  const auto covers_one_more = [&](const ClassBook& book) {
    return book.area().value >= covered_at_least(book);
  };
  all.implies(
      folder + "one-square-over",
      columns.given([&](const ClassBook& book) { return columns.half_covered(book); }),
      z3::ite(columns.closes(), covers_one_more(columns.closed()), covers_one_more(columns.stacked())));

  const ClassBook& begun = columns.before;
  const expr closed_are_paid = columns.half_of_closed(begun) * h * h == begun.closed_columns.value * h / 8;
  all.implies(folder + "closed-columns-are-paid", scaled, closed_are_paid);
  const expr now = balance(begun, h);
  all.implies(folder + "least-balance",
              all_of({h > 0, closed_are_paid, h * h >= proof::tangent(h, columns.widest), spare >= 0,
                      begun.area().value == covered_at_least(begun) + spare}),
              now >= least_balance(columns, h) && now >= -h / 8);
}

// The packer's moves and the classes' books make the same entries.
void add_entries(proof::Obligations& all, const Moves& moves, const proof::Dependents& claims) {
  const ColumnInduction columns = ColumnInduction::of_every_class(Lanes::class_ratios).front();
  const expr h = variable("h");
  const expr area = squared(columns.q).value * h * h;
  const expr now = balance(columns.before, h);
  all.for_claims(claims, true);
  all.implies("deficit/first-square",
              columns.before.area().value == 0 && columns.before.closed_columns.value == 0,
              balance(columns.stacked(), h) == entry(area, h, true));
  all.never("deficit/square-is-stacked", balance(columns.stacked(), h) != now + entry(area, h, false));
  all.never("deficit/column-closes", balance(columns.closed(), h) != now + entry(area, h, true));

  all.for_claims(claims);
  const expr very_small_area = variable("side_squared");
  for (const Move& move : moves.all) {
    if (move.refused && !move.very_small) continue;
    const expr small_area = z3::ite(moves.q.value <= number(1, 4), squared(moves.q).value, number(0));
    const expr added = move.very_small ? very_small_area : small_area;
    const expr entered = move.very_small ? entry(added, moves.q.value, !move.stacked) : number(0);
    expr premise = move.made && very_small_area >= 0;
    if (!move.very_small)
      premise = premise && credit_is_counted(moves.before) && credit_is_counted(moves.after);
    all.implies("deficit/" + move.name, premise,
                added == credit_of_strips(moves.after) - credit_of_strips(moves.before) + entered &&
                    added >= (moves.after.ghost.small_squares - moves.before.ghost.small_squares).value);
  }
}

}  // namespace

expr balances_hold(const State& s) {
  const std::vector<ColumnInduction> classes = ColumnInduction::of_every_class(Lanes::class_ratios);
  std::vector<expr> all{true_small_area() >= s.ghost.small_squares.value};
  expr total = variable("later_balance");
  all.push_back(total >= least_later_balance(classes.back().r * classes.back().widest));
  for (const ColumnInduction& columns : classes) {
    const expr h = variable("h" + std::to_string(columns.k));
    const expr own = variable("balance" + std::to_string(columns.k));  // Zero for a class that has not begun.
    all.push_back(own == 0 || (columns.has_width(h) && own >= least_balance(columns, h)));
    total = total + own;
  }
  all.push_back(true_small_area() == credit_of_strips(s) + total);
  return all_of(all);
}

expr least_small_area(const State& s) {
  return z3::max(s.ghost.small_squares.value,
                 credit_of_strips(s) - number(deficit.numerator, deficit.denominator));
}

void add_deficit(proof::Obligations& all, const Moves& moves, const proof::Dependents& claims) {
  all.for_claims(claims, true);
  proof::add_tangent_rule(all);
  for (const ColumnInduction& columns : ColumnInduction::of_every_class(Lanes::class_ratios))
    add_class(all, columns);
  add_entries(all, moves, claims);

  const expr h = variable("h");
  const expr next = variable("next");
  all.implies("deficit/series-is-bounded",
              proof::within(next, number(0), number(Lanes::class_ratios.back()) * h),
              least_later_balance(h) <= 0 && least_later_balance(next) - h / 8 >= least_later_balance(h));
  all.implies("deficit/sum", balances_hold(moves.before),
              true_small_area() >= least_small_area(moves.before));
}

}  // namespace squarecheck::lanes
