#include "properties/rectangles/observer.hpp"

#include "properties/judge/packed.hpp"
#include "properties/judge/rules.hpp"
#include "properties/recipes/recipe.hpp"
#include "properties/rectangles/claims.hpp"

namespace squarecheck::rectangles {

void LedgerObserver::observe(const Step& step, const Moment& now, Scorecard& card) {
  std::optional<Ledger::Place> due;
  if (card.judges(Claims::number_of<FollowsRules>)) due = ledger_.due(step.piece());
  if (step.at) ledger_.record(step);
  const LedgerMoment moment(now, ledger_);
  Claims::judge(card, [&]<class C>(C, Sink& sink) {
    if constexpr (std::is_same_v<C, FollowsRules>) {
      if (step.at && due && due->covers != step.covers())
        return sink.require(0, "the piece does not lie as the rules say");
      judge_by_rules(due, step, sink);
    } else if constexpr (std::is_same_v<C, Bound>) {
      judge_packed<group::all, 0>(moment, sink);
    } else if (!now.refused && now.area <= now.budget) {
      C::judge(moment, sink);
    }
  });
}

std::size_t LedgerObserver::state() const {
  std::size_t state = 0;
  for (const Length length : {ledger_.side_lane(), ledger_.used(0), ledger_.used(1), ledger_.used(2),
                              ledger_.used(3), ledger_.room_for_large()})
    state = state * 4 + static_cast<std::size_t>(
                            std::clamp<std::int64_t>(length.units / (ledger_.side() / 4).units, 0, 3));
  return state;
}

// A piece's thickness may be of any band, whatever its length is. So every band is also offered the other
// gaps.
Length LedgerObserver::gap(std::size_t band, unsigned variant) const {
  const std::array gaps{ledger_.room_for_large(), ledger_.room_for_medium(), ledger_.side_lane_gap(),
                        ledger_.lane_gap()};
  if (variant % 2 == 1) return gaps.at(variant / 2 % gaps.size());
  return band > band::small ? ledger_.column_gap(band - band::small) : gaps.at(band);
}

}  // namespace squarecheck::rectangles
