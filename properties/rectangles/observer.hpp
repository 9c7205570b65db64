#pragma once

#include "properties/rectangles/ledger.hpp"
#include "properties/subject/observer.hpp"

namespace squarecheck::rectangles {

class LedgerObserver final : public Observer, public Aims {
 public:
  explicit LedgerObserver(const Subject& subject) : ledger_(subject) {}

  void reset() override { ledger_.reset(); }
  void observe(const Step& step, const Moment& now, Scorecard& card) override;
  [[nodiscard]] const Aims* aims() const override { return this; }
  [[nodiscard]] std::size_t state() const override;

  [[nodiscard]] Length gap(std::size_t band, unsigned variant) const override;
  [[nodiscard]] Length level() const override {
    return std::max(ledger_.upper_lead(), ledger_.upper_lead() * -1);
  }
  [[nodiscard]] Size cheapest_refused(Groups groups) const override {
    return ledger_.cheapest_refused(groups);
  }

 private:
  Ledger ledger_;
};

}  // namespace squarecheck::rectangles
