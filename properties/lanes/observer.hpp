#pragma once

#include "properties/lanes/ledger.hpp"

namespace squarecheck::lanes {

class LedgerObserver final : public Observer, public Aims {
 public:
  explicit LedgerObserver(const Subject& subject) : ledger_(subject) {}

  void reset() override { ledger_.reset(); }
  void observe(const Step& step, const Moment& now, Scorecard& card) override;
  [[nodiscard]] const Aims* aims() const override { return this; }
  [[nodiscard]] std::size_t state() const override;

  [[nodiscard]] Length gap(std::size_t band, unsigned variant) const override;
  [[nodiscard]] Length level() const override {
    return std::max(ledger_.used(2), ledger_.used(3)) - shorter_top();
  }
  [[nodiscard]] Size cheapest_refused(Groups groups) const override {
    return ledger_.cheapest_refused(groups);
  }

 private:
  [[nodiscard]] Length shorter_top() const { return std::min(ledger_.used(2), ledger_.used(3)); }

  Ledger ledger_;
};

}  // namespace squarecheck::lanes
