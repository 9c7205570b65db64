#include "properties/lanes/observer.hpp"

#include <algorithm>

#include "properties/judge/packed.hpp"
#include "properties/judge/rules.hpp"
#include "properties/lanes/claims.hpp"
#include "properties/recipes/recipe.hpp"

namespace squarecheck::lanes {

void LedgerObserver::observe(const Step& step, const Moment& now, Scorecard& card) {
  std::optional<Ledger::Place> due;
  if (card.judges(Claims::number_of<FollowsRules>)) due = ledger_.due(step.piece().width);
  if (step.at) ledger_.record(step);
  const LedgerMoment moment(now, ledger_);
  Claims::judge(card, [&]<class C>(C, Sink& sink) {
    if constexpr (std::is_same_v<C, FollowsRules>) {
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
  const auto [on_the_floor, at_the_ceiling, on_lane_0] = ledger_.room_for_big();
  for (const Length length :
       {ledger_.used(0), ledger_.used(1), shorter_top(), on_the_floor, at_the_ceiling, on_lane_0})
    state = state * 4 + static_cast<std::size_t>(
                            std::clamp<std::int64_t>(length.units / (ledger_.side() / 4).units, 0, 3));
  return state;
}

Length LedgerObserver::gap(std::size_t band, unsigned variant) const {
  if (band > band::small) return ledger_.column_gap(band - band::small);
  if (band < band::small) return ledger_.room_for_big().at(variant % 3);
  const std::array gaps{ledger_.gap(0), ledger_.park() - shorter_top(), ledger_.gap(1),
                        std::max(ledger_.gap(2), ledger_.gap(3))};
  // Half of the variants mean the gap that the least small square meets next.
  const auto* const next =
      std::find_if(gaps.begin(), gaps.end() - 1, [&](Length room) { return room > ledger_.eighth(); });
  return variant % 2 == 0 ? *next : gaps.at(variant / 2 % 4);
}

}  // namespace squarecheck::lanes
