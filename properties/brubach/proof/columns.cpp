// One class of very small squares, in units of its height h, so that one proof serves many classes. On any grid a side of the
// class is above r, being a whole number above floor(h r).
#include "properties/brubach/claims/list.hpp"
#include "properties/brubach/proof/steps.hpp"
#include "properties/brubach/proof/symbolic_ledger.hpp"
#include "properties/symbolic/judging.hpp"

namespace squarecheck::brubach {
namespace {

using proof::all_of;
using proof::number;
using proof::variable;
using z3::expr;
using Class = SymbolicLedger::Class;

class Columns {
 public:
  Columns(const Subject& subject, std::size_t k, const expr& r, const expr& length_is_known)
      : subject_(subject), k_(k), r_(r), prefix_(k == 3 ? "class-3-and-later/" : "class-" + std::to_string(k) + '/'),
        premise_(all_of({length_is_known, q_.value > r, q_.value <= 1, squared(q_).value >= proof::tangent(q_.value, r)})) {}

  void add_to(proof::Obligations& all) const {
    const auto assigned = [this](const Class& c) {
      return c.open.area.value >= r_ * c.open.used.value && (c.open.used.value == 0 || c.open.area.value > 0) &&
             c.area().value >= shelf().assigned(c.closed_columns, c.open.used, false).value;
    };
    all.for_claims({"lemma-1", "corollary-2"}, true);
    add_invariant(all, "assigned", assigned);
    add_claim<Lemma1>(all, assigned);
    add_claim<Corollary2>(all, assigned);

    const auto half = [this](const Class& c) { return k_ == 1 ? in_pairs(c) : c.area().value >= half_closed(c) + r_ * c.open.used.value; };
    all.for_claims(with_area_claims({k_ == 1 ? "lemma-5" : "lemma-6"}), true);
    add_invariant(all, "columns", half);
    all.implies("columns/" + prefix_ + "half-covered", formed(before_) && half(before_), before_.area().value >= half_closed(before_));
    k_ == 1 ? add_claim<Lemma5>(all, half) : add_claim<Lemma6>(all, half);
  }

 private:
  using Invariant = std::function<expr(const Class&)>;

  [[nodiscard]] proof::SymbolicShelf shelf() const { return {length_, {number(1)}, {r_}}; }
  [[nodiscard]] expr half_closed(const Class& c) const { return shelf().half_of(c.closed_columns).value; }
  [[nodiscard]] static expr formed(const Class& c) { return c.open.used.value >= 0 && c.closed_columns.value >= 0; }
  // The obligation `columns/rule` shows that the engine closes and stacks just so.
  [[nodiscard]] expr closes() const { return (before_.open.used + q_).value > length_.value; }
  [[nodiscard]] Class stacked() const {
    const auto& [used, squares, area] = before_.open;
    return {{used + q_, squares + one_, area + squared(q_)}, before_.closed_columns, before_.closed_area};
  }
  [[nodiscard]] Class closed() const { return {{q_, one_, squared(q_)}, before_.closed_columns + one_, before_.area()}; }

  // The open column has no square, one or two, and the closed ones are half covered by themselves.
  [[nodiscard]] expr in_pairs(const Class& c) const {
    const expr& used = c.open.used.value;
    const auto holds = [&](int n) { return c.open.squares.value == n && used <= n && c.open.area.value >= (n * r_ * r_).simplify(); };
    return (holds(0) || (holds(1) && used > r_) || (holds(2) && used > 2 * r_)) && c.open.area.value >= r_ * used &&
           c.closed_area.value >= half_closed(c);
  }

  void add_invariant(proof::Obligations& all, const std::string& name, const Invariant& holds) const {
    const std::string folder = name + '/' + prefix_;
    const expr before = premise_ && formed(before_) && holds(before_);
    all.implies(folder + "start", premise_, formed({}) && holds({}));
    all.implies(folder + "square-is-stacked", before && !closes(), formed(stacked()) && holds(stacked()));
    all.implies(folder + "column-closes", before && closes(), formed(closed()) && holds(closed()));
  }

  template <class C>
  void add_claim(proof::Obligations& all, const Invariant& holds) const {
    const SymbolicLedger book{.last = {q_, one_, group::very_small, k_, {{proof::truth(true)}, {}, {}, {}}, before_.open},
                              .columns = shelf(), .class_book = closed()};
    proof::ClaimObligations claim(subject_, C::info.id);
    claim.judge("column-closes", premise_ && formed(before_) && holds(before_) && closes(),
                [&](proof::Demands& demands) { C::judge(SymbolicMoment{book}, demands); });
    all.for_claims({C::info.id}, true);
    claim.add_to(all, prefix_);
  }

  const Subject& subject_;
  std::size_t k_;
  expr r_;
  std::string prefix_;
  Symbol one_{number(1)};
  Symbol length_{variable("length")};
  Symbol q_{variable("q"), variable("q_squared")};
  Class before_{{{variable("stack")}, {variable("squares")}, {variable("open_area")}}, {variable("closed")}, {variable("closed_area")}};
  expr premise_;
};

// The accounts credit a class with half a column whenever it opens one, which is whenever it closes one. So S is the credit,
// plus each class's `spare`: its area less half of its closed columns, which `half-covered` shows is never negative.
void add_composition(proof::Obligations& all) {
  const expr h = variable("h");
  const expr q = variable("q");
  const expr length = variable("length");
  const expr credit = variable("credit");
  const expr others = variable("spare_of_other_classes");
  const expr spare = variable("spare");
  const auto area = [&](const expr& credited, const expr& own_spare) { return credited + others + own_spare * h * h; };
  const expr grown = area(credit, spare) + (q * h) * (q * h);
  all.implies("composition/square-is-stacked", h > 0, grown == area(credit, spare + q * q));
  all.implies("composition/column-closes", h > 0, grown == area(credit + h * (h * length) / 2, spare + q * q - length / 2));
  all.implies("composition/credit-is-covered", h > 0 && others >= 0 && spare >= 0, area(credit, spare) >= credit);
}

}  // namespace

void add_columns(proof::Obligations& all, const Subject& subject) {
  all.for_claims(with_area_claims({"lemma-1", "corollary-2", "lemma-5", "lemma-6", "lemma-7"}), true);
  proof::add_tangent_rule(all);
  all.for_claims(claims_about_area, true);
  add_composition(all);

  const Settings settings = settings_of(subject.settings);
  const expr length = variable("length");
  const expr r1 = number(settings.r1);
  const expr r2 = number(settings.r2);
  Columns(subject, 1, r1, length == 2).add_to(all);
  Columns(subject, 2, r2, r1 * length >= 2).add_to(all);
  Columns(subject, 3, number(settings.r3), (r1 * r2).simplify() * length >= 2).add_to(all);
}

}  // namespace squarecheck::brubach
