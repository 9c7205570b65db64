#include "properties/lanes/observer.hpp"

#include "properties/lanes/claims.hpp"
#include "properties/lanes/ledger.hpp"
#include "properties/subject/ledger_observer.hpp"

namespace squarecheck::lanes {
namespace {

class LaneObserver final : public LedgerObserver<Claims, Ledger> {
 public:
  using LedgerObserver::LedgerObserver;

  void observe(const Step& step, const Moment& now, Scorecard& card) override {
    Claims::judge_one<FollowsRules>(card, [&](auto /*claim*/, Sink& sink) {
      judge_by_rules(ledger_.due(step.piece().width), step, sink);
    });
    LedgerObserver::observe(step, now, card);
  }

  [[nodiscard]] std::size_t state() const override {
    const auto [on_the_floor, at_the_ceiling, on_lane_0] = ledger_.room_for_big();
    return with_quarters(
        0, {ledger_.used(0), ledger_.used(1), shorter_top(), on_the_floor, at_the_ceiling, on_lane_0});
  }

  [[nodiscard]] Length gap(std::size_t band, GapChoice choice) const override {
    if (band > band::small) return ledger_.column_gap(band - band::small);
    if (band < band::small) return ledger_.room_for_big().at(choice.of_three);
    const std::array gaps{ledger_.gap(0), ledger_.park() - shorter_top(), ledger_.gap(1),
                          std::max(ledger_.gap(2), ledger_.gap(3))};

    const auto* const next =
        std::find_if(gaps.begin(), gaps.end() - 1, [&](Length room) { return room > ledger_.eighth(); });
    return choice.next ? *next : gaps.at(choice.index % gaps.size());
  }

  [[nodiscard]] Length level() const override {
    return std::max(ledger_.used(2), ledger_.used(3)) - shorter_top();
  }

 private:
  [[nodiscard]] Length shorter_top() const { return std::min(ledger_.used(2), ledger_.used(3)); }
};

}  // namespace

std::unique_ptr<Observer> make_observer(const Subject& subject) {
  return std::make_unique<LaneObserver>(subject, class_heights(subject));
}

}  // namespace squarecheck::lanes
