// The claims about columns. The first column of a class is a buffer, so each one that it opens has a closed
// one to pay for it.
#include "properties/proofs/brubach/steps.hpp"
#include "properties/proofs/brubach/symbolic_ledger.hpp"
#include "properties/proofs/judging.hpp"

namespace squarecheck::brubach {
namespace {

using proof::ColumnInduction;
using proof::number;

proof::SymbolicShelf shelf_of(const ColumnInduction& columns) {
  return {columns.length, {number(1)}, {columns.r}};
}

template <class C>
void add_claim(proof::Obligations& all, const Subject& subject, const ColumnInduction& columns,
               const ColumnInduction::Invariant& holds) {
  const SymbolicLedger book{.last = {columns.q,
                                     {number(1)},
                                     group::very_small,
                                     columns.k,
                                     {{proof::truth(true)}, {}, {}, {}},
                                     columns.before.open},
                            .columns = shelf_of(columns),
                            .class_book = columns.closed()};
  proof::ClaimObligations claim(subject, C::info.id);
  claim.judge("column-closes", columns.given(holds) && columns.closes(),
              [&](proof::Demands& demands) { C::judge(SymbolicMoment{book}, demands); });
  all.for_claims({C::info.id}, true);
  claim.add_to(all, columns.folder);
}

void add_class(proof::Obligations& all, const Subject& subject, const ColumnInduction& columns) {
  const auto assigned = [&](const proof::ClassBook& book) {
    const auto& [used, squares, area] = book.open;
    return area.value >= columns.r * used.value &&
           book.area().value >= shelf_of(columns).assigned(book.closed_columns, used, false).value;
  };
  all.for_claims({"lemma-1", "corollary-2"}, true);
  columns.add(all, "assigned", assigned);
  add_claim<Lemma1>(all, subject, columns, assigned);
  add_claim<Corollary2>(all, subject, columns, assigned);

  all.for_claims(with_area_claims({columns.k == 1 ? "lemma-5" : "lemma-6"}), true);
  columns.add_half_cover(all);
  (columns.k == 1 ? add_claim<Lemma5> : add_claim<Lemma6>)(all, subject, columns,
                                                           [&](const proof::ClassBook& book) {
                                                             return columns.half_covered(book);
                                                           });
}

}  // namespace

void add_columns(proof::Obligations& all, const Subject& subject) {
  all.for_claims(with_area_claims({"lemma-1", "corollary-2", "lemma-5", "lemma-6", "lemma-7"}), true);
  proof::add_tangent_rule(all);
  all.for_claims(claims_about_area, true);
  proof::add_composition(all);
  for (const ColumnInduction& columns :
       ColumnInduction::of_every_class(assumed_ratios(settings_of(subject.settings))))
    add_class(all, subject, columns);
}

}  // namespace squarecheck::brubach
