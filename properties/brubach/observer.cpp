#include "properties/brubach/observer.hpp"

#include "properties/brubach/claims/list.hpp"
#include "properties/brubach/ledger/plain_rules.hpp"
#include "properties/subject/ledger_observer.hpp"

namespace squarecheck::brubach {
namespace {

std::vector<Length> class_heights(const Subject& subject) {
  const Layout layout = layout_of(subject);
  std::vector<Length> heights(layout.classes());
  for (std::size_t k = 0; k < heights.size(); ++k) heights[k] = layout.height(k);
  return heights;
}

class PaperObserver final : public LedgerObserver<Claims, Ledger> {
 public:
  explicit PaperObserver(const Subject& subject)
      : LedgerObserver(subject, class_heights(subject)),
        rules_(subject.units.container.width.units, subject.settings) {}

  void reset() override {
    LedgerObserver::reset();
    rules_.reset();
  }

  void observe(const Step& step, const Moment& now, Scorecard& card) override {
    Claims::judge_one<FollowsSection3>(card, [&](auto /*claim*/, Sink& sink) {
      judge_by_rules(rules_.place(step.piece().width.units), step, sink);
    });
    LedgerObserver::observe(step, now, card);
  }

  void judge_settings(Scorecard& card) override {
    Claims::judge_one<Constants>(card, [&](auto /*claim*/, Sink& sink) {
      for (const char* broken : Constants::broken(ledger_.layout())) sink.require(0, broken);
    });
  }

  [[nodiscard]] std::size_t state() const override {
    const Ledger& book = ledger_;
    std::size_t state = 0;
    for (const bool bit :
         {book.closed().b0, book.closed().bottom_to_strips, book.closed().bottom_to_mediums,
          book.shelf(Shelf::b0).column_widths > Length{}, book.edge(Shelf::p1) < book.edge(Shelf::p2),
          book.free_corner() > book.quarter() * 2})
      state = state * 2 + (bit ? 1 : 0);
    return with_quarters(state,
                         {book.bottom_used(), book.bottom_mediums(), book.top_used() + book.top_mediums()});
  }

  [[nodiscard]] Length gap(std::size_t band, GapChoice choice) const override {
    const bool other = !choice.next && choice.index % 2 == 1;
    if (band > band::small) return ledger_.column_gap(band - band::small);
    if (band == band::small) return strip_gap(other);
    if (band == band::large) return ledger_.free_corner();
    return ledger_.gap(ledger_.closed().bottom_to_mediums != other ? Shelf::top : Shelf::bottom);
  }

  [[nodiscard]] Length level() const override { return strip_gap(false) - strip_gap(true); }

 private:
  // The gap that the next strip meets, or the other one of its pair.
  [[nodiscard]] Length strip_gap(bool other) const {
    if (!ledger_.closed().b0) return ledger_.gap(Shelf::b0);
    const bool top = ledger_.closed().bottom_to_strips;
    const Length a = ledger_.gap(top ? Shelf::p3 : Shelf::p1);
    const Length b = ledger_.gap(top ? Shelf::p4 : Shelf::p2);
    return other ? std::min(a, b) : std::max(a, b);
  }

  PlainRules rules_;
};

}  // namespace

std::shared_ptr<const Catalog> paper_claims() { return Claims::catalog(); }

std::unique_ptr<Observer> make_observer(const Subject& subject) {
  return std::make_unique<PaperObserver>(subject);
}

const Ledger& ledger_of(const Observer& observer) {
  return dynamic_cast<const LedgerObserver<Claims, Ledger>&>(observer).ledger();
}

}  // namespace squarecheck::brubach
