#include "properties/proofs/columns.hpp"

#include "properties/proofs/tangents.hpp"

namespace squarecheck::proof {

using z3::expr;

std::vector<ColumnInduction> ColumnInduction::of_every_class(std::span<const Ratio> ratios) {
  // Class 1 has an argument of its own, so a later one must stand for the rest.
  std::vector<Ratio> padded(ratios.begin(), ratios.end());
  padded.resize(std::max<std::size_t>(ratios.size(), 3), ratios.back());
  std::vector<ColumnInduction> classes;
  for (std::size_t k = 1; k < padded.size(); ++k) classes.push_back({padded, k});
  return classes;
}

ColumnInduction::ColumnInduction(const std::vector<Ratio>& ratios, std::size_t size_class)
    : k(size_class),
      folder("class-" + std::to_string(k) + (k + 1 == ratios.size() ? "-and-later/" : "/")),
      r(number(ratios.at(k))),
      widest(number(1, 8)),
      in_pairs_(k == 1),
      premise_(truth(true)) {
  for (std::size_t i = 1; i < k; ++i) widest = (widest * number(ratios[i])).simplify();
  const expr height = (4 * widest).simplify();  // As a share of the column's length.
  premise_ = all_of({k == 1 ? height * length.value == 1 : height * length.value >= 1, q.value > r,
                     q.value <= 1, squared(q).value >= tangent(q.value, r)});
}

ClassBook ColumnInduction::stacked() const {
  const auto& [used, squares, area] = before.open;
  return {
      {used + q, squares + Symbol{number(1)}, area + squared(q)}, before.closed_columns, before.closed_area};
}

ClassBook ColumnInduction::closed() const {
  return {{q, {number(1)}, squared(q)}, before.closed_columns + Symbol{number(1)}, before.area()};
}

expr ColumnInduction::half_covered(const ClassBook& book) const {
  const expr& used = book.open.used.value;
  const expr& area = book.open.area.value;
  if (!in_pairs_) return book.area().value >= half_of_closed(book) + r * used;
  // The open column has no square, one or two, and the closed ones are half covered by themselves.
  const auto holds = [&](int n) { return book.open.squares.value == n && used <= n; };
  return all_of({holds(0) || (holds(1) && used > r) || (holds(2) && used > 2 * r), area >= r * used,
                 book.closed_area.value >= half_of_closed(book)});
}

void ColumnInduction::add(Obligations& all, const std::string& name, const Invariant& holds) const {
  const std::string prefix = name + '/' + folder;
  all.implies(prefix + "start", premise_, formed({}) && holds({}));
  all.implies(prefix + "square-is-stacked", given(holds) && !closes(), formed(stacked()) && holds(stacked()));
  all.implies(prefix + "column-closes", given(holds) && closes(), formed(closed()) && holds(closed()));
}

void ColumnInduction::add_half_cover(Obligations& all) const {
  const Invariant holds = [this](const ClassBook& book) { return half_covered(book); };
  add(all, "columns", holds);
  all.implies("columns/" + folder + "half-covered", given(holds),
              before.area().value >= half_of_closed(before));
}

expr follows_column_rule(const OpenColumn& before, const OpenColumn& after, const expr& side, bool stacked,
                         bool refused) {
  const expr stack = before.used + side;
  return (stack <= before.length) == truth(stacked) && after.used == (refused   ? before.used
                                                                      : stacked ? stack
                                                                                : side);
}

void add_composition(Obligations& all) {
  const expr h = variable("h");
  const expr q = variable("q");
  const expr length = variable("length");
  const expr credit = variable("credit");
  const expr others = variable("spare_of_other_classes");
  const expr spare = variable("spare");
  const auto area = [&](const expr& credited, const expr& own_spare) {
    return credited + others + own_spare * h * h;
  };
  const expr grown = area(credit, spare) + (q * h) * (q * h);
  all.implies("composition/square-is-stacked", h > 0, grown == area(credit, spare + q * q));
  all.implies("composition/column-opens", h > 0,
              grown == area(credit + h * (h * length) / 2, spare + q * q - length / 2));
  all.implies("composition/spare-adds-up", h > 0 && spare >= 0, area(credit, spare) >= credit + others);
}

}  // namespace squarecheck::proof
