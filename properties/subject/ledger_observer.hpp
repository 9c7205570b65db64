// Keeps a ledger of the placed boxes, and judges a packer's own claims on it.
//
// A claim is a struct with its words (`info`, `parts`) and a function `judge(now, sink)`, which is called
// after every piece that is placed within the budget, and tells the sink wherever a part's premise is met. It
// is a template, because the proof runs it on symbols.
#pragma once

#include <algorithm>

#include "properties/subject/ledger_claims.hpp"
#include "properties/subject/subject.hpp"

namespace squarecheck {

template <class Ledger>
struct LedgerMoment : Moment {
  const Ledger& ledger;
};

/// A packer's observer derives from this, and adds the rest of its aims. Its `observe` judges the rules, and
/// then calls this one.
template <class Claims, class Ledger>
class LedgerObserver : public Observer, public Aims {
 public:
  /// `classes` are those from a quarter of the sheet down, each by its greatest side.
  LedgerObserver(const Subject& subject, std::vector<Length> classes)
      : ledger_(subject), bands_(std::move(classes)) {
    bands_.insert(bands_.begin(), {ledger_.side(), ledger_.side() / 2});
  }

  void reset() override { ledger_.reset(); }

  void observe(const Step& step, const Moment& now, Scorecard& card) override {
    if (step.at) ledger_.record(step);

    Claims::judge(card, [&]<class C>(C, [[maybe_unused]] Sink& sink) {
      [[maybe_unused]] const LedgerMoment<Ledger> moment{now, ledger_};
      if constexpr (requires { C::allowed; }) judge_packed<C::allowed, C::required>(moment, sink);
      if constexpr (requires { C::judge(moment, sink); }) {
        if (!now.refused && now.area <= now.budget) C::judge(moment, sink);
      }
    });
  }

  [[nodiscard]] std::span<const Length> bands() const override { return bands_; }
  [[nodiscard]] const Aims* aims() const override { return this; }
  [[nodiscard]] Size cheapest_refused(Groups groups) const override {
    return ledger_.cheapest_refused(groups);
  }
  [[nodiscard]] const Ledger& ledger() const { return ledger_; }

 protected:
  /// For `state`: appends two bits for each length, which say how many quarters of the container it is.
  [[nodiscard]] std::size_t with_quarters(std::size_t state, std::initializer_list<Length> lengths) const {
    for (const Length length : lengths)
      state = state * 4 + static_cast<std::size_t>(
                              std::clamp<std::int64_t>(length.units / (ledger_.side() / 4).units, 0, 3));
    return state;
  }

  Ledger ledger_;

 private:
  std::vector<Length> bands_;
};

}  // namespace squarecheck
