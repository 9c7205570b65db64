// Keeps the ledger of a packing by Brubach's packer, judges the paper's claims on it, and knows where to aim.
#pragma once

#include "properties/brubach/ledger/ledger.hpp"
#include "properties/brubach/ledger/plain_rules.hpp"

namespace squarecheck::brubach {

std::shared_ptr<const Catalog> paper_claims();

class LedgerObserver final : public Observer, public Aims {
 public:
  explicit LedgerObserver(const Subject& subject);

  void reset() override;
  void observe(const Step& step, const squarecheck::Moment& now, Scorecard& card) override;
  void judge_settings(Scorecard& card) override;
  [[nodiscard]] const Aims* aims() const override { return this; }
  [[nodiscard]] std::size_t state() const override;

  [[nodiscard]] Length gap(std::size_t band, unsigned variant) const override;
  [[nodiscard]] Length level() const override { return strip_gap(false) - strip_gap(true); }
  [[nodiscard]] Size cheapest_refused(Groups groups) const override {
    return ledger_.cheapest_refused(groups);
  }

  [[nodiscard]] const Ledger& ledger() const { return ledger_; }

 private:
  [[nodiscard]] Length strip_gap(bool other) const;

  Ledger ledger_;
  PlainRules rules_;
};

}  // namespace squarecheck::brubach
