#include "properties/rectangles/observer.hpp"

#include "properties/rectangles/claims.hpp"
#include "properties/rectangles/ledger.hpp"
#include "properties/subject/ledger_observer.hpp"

namespace squarecheck::rectangles {
namespace {

class RectangleObserver final : public LedgerObserver<Claims, Ledger> {
 public:
  using LedgerObserver::LedgerObserver;

  void observe(const Step& step, const Moment& now, Scorecard& card) override {
    Claims::judge_one<FollowsRules>(card, [&](auto /*claim*/, Sink& sink) {
      const std::optional<Ledger::Place> due = ledger_.due(step.piece());
      if (step.at && due && due->covers != step.covers())
        return sink.require(0, "the piece does not lie as the rules say");
      judge_by_rules(due, step, sink);
    });
    LedgerObserver::observe(step, now, card);
  }

  [[nodiscard]] std::size_t state() const override {
    return with_quarters(0, {ledger_.side_lane(), ledger_.used(0), ledger_.used(1), ledger_.used(2),
                             ledger_.used(3), ledger_.room_for_large()});
  }

  // A piece's thickness may be of any band, whatever its length is. So every band is also offered the other
  // gaps.
  [[nodiscard]] Length gap(std::size_t band, GapChoice choice) const override {
    const std::array gaps{ledger_.room_for_large(), ledger_.room_for_medium(), ledger_.side_lane_gap(),
                          ledger_.lane_gap()};
    if (!choice.next) return gaps.at(choice.index % gaps.size());
    return band > band::small ? ledger_.column_gap(band - band::small) : gaps.at(band);
  }

  [[nodiscard]] Length level() const override {
    return std::max(ledger_.upper_lead(), ledger_.upper_lead() * -1);
  }
};

}  // namespace

std::unique_ptr<Observer> make_observer(const Subject& subject) {
  return std::make_unique<RectangleObserver>(subject, class_lengths(subject));
}

}  // namespace squarecheck::rectangles
