#include "properties/brubach/observer.hpp"

#include "properties/brubach/claims/list.hpp"
#include "properties/judge/packed.hpp"
#include "properties/judge/rules.hpp"
#include "properties/recipes/recipe.hpp"

namespace squarecheck::brubach {

std::shared_ptr<const Catalog> paper_claims() { return Claims::catalog(); }

LedgerObserver::LedgerObserver(const Subject& subject)
    : ledger_(layout_of(subject)), rules_(subject.units.container.width.units, subject.settings) {}

void LedgerObserver::reset() {
  ledger_.reset();
  rules_.reset();
}

void LedgerObserver::observe(const Step& step, const squarecheck::Moment& now, Scorecard& card) {
  if (step.at) ledger_.record(step);
  const Moment moment{now, ledger_};
  const bool within_budget = !now.refused && now.area <= now.budget;
  Claims::judge(card, [&]<class C>(C, [[maybe_unused]] Sink& sink) {
    if constexpr (std::is_same_v<C, FollowsRules>) {
      judge_by_rules(rules_.place(step.piece().width.units), step, sink);
    }
    if constexpr (requires { C::allowed; }) judge_packed<C::allowed, C::required>(moment, sink);
    if constexpr (requires { C::judge(moment, sink); }) {
      if (within_budget) C::judge(moment, sink);
    }
  });
}

void LedgerObserver::judge_settings(Scorecard& card) {
  Claims::judge(card, [&]<class C>(C, [[maybe_unused]] Sink& sink) {
    if constexpr (std::is_same_v<C, Constants>) {
      for (const char* broken : Constants::broken(ledger_.layout())) sink.require(0, broken);
    }
  });
}

std::size_t LedgerObserver::state() const {
  const Ledger& book = ledger_;
  std::size_t state = 0;
  for (const bool bit :
       {book.closed().b0, book.closed().bottom_to_strips, book.closed().bottom_to_mediums,
        book.shelf(Shelf::b0).column_widths > Length{}, book.edge(Shelf::p1) < book.edge(Shelf::p2),
        book.free_corner() > book.quarter() * 2}) {
    state = state * 2 + (bit ? 1 : 0);
  }
  for (const Length length :
       {book.bottom_used(), book.bottom_mediums(), book.top_used() + book.top_mediums()})
    state = state * 4 +
            static_cast<std::size_t>(std::clamp<std::int64_t>(length.units / book.quarter().units, 0, 3));
  return state;
}

// The gap that the next strip meets, or the other one of its pair.
Length LedgerObserver::strip_gap(bool other) const {
  if (!ledger_.closed().b0) return ledger_.gap(Shelf::b0);
  const bool top = ledger_.closed().bottom_to_strips;
  const Length a = ledger_.gap(top ? Shelf::p3 : Shelf::p1);
  const Length b = ledger_.gap(top ? Shelf::p4 : Shelf::p2);
  return other ? std::min(a, b) : std::max(a, b);
}

Length LedgerObserver::gap(std::size_t band, unsigned variant) const {
  const bool other = variant % 4 == 3;
  if (band > band::small) return ledger_.column_gap(band - band::small);
  if (band == band::small) return strip_gap(other);
  if (band == band::medium)
    return ledger_.gap(ledger_.closed().bottom_to_mediums != other ? Shelf::top : Shelf::bottom);
  return ledger_.free_corner();
}

}  // namespace squarecheck::brubach
