#include "properties/general/general_claims.hpp"

namespace squarecheck {
namespace {

// A batch counts whole.
void judge_guarantee_of_a_batch(const Trace& trace, Area budget, Scorecard& card) {
  Sink sink(card, general::guarantee);
  Area area;
  bool turned_away = false;
  for (std::size_t i = 0; i < trace.steps.size(); ++i) {
    const Step& step = trace.steps[i];
    if (step.piece().shorter() < eps) continue;
    if (!trace.is_owed_a_place(i)) return;  // It may fairly refuse such a batch whole.
    area += step.piece().area();
    if (area <= budget) sink.met(0);
    turned_away = turned_away || step.turned_away();
  }
  card.after = trace.steps.size();
  if (turned_away) sink.refusal(0, area, budget, {});
}

}  // namespace

void judge_guarantee(const Trace& trace, AfterRefusal after_refusal, Scorecard& card) {
  const Area budget = trace.subject.budget().value_or(Area{});
  if (!trace.subject.online()) return judge_guarantee_of_a_batch(trace, budget, card);

  Sink sink(card, general::guarantee);
  for (std::size_t i = 0; i < trace.steps.size(); ++i) {
    const Step& step = trace.steps[i];
    if (trace.is_owed_a_place(i)) {
      const Area with_it = trace.occupancy.before(i).area + step.piece().area();
      if (with_it <= budget) sink.met(0);
      card.after = i + 1;
      if (step.turned_away()) sink.refusal(0, with_it, budget, {});
    }
    if (step.drops_a_piece()) {
      card.after = i + 1;
      sink.refusal(0, trace.occupancy.before(i).area, budget, {});
    }
    const bool moved_off = std::any_of(step.moved.begin(), step.moved.end(),
                                       [](const Answer& answer) { return answer.page > 0; });
    if (step.page > 0 || moved_off || (step.refused() && after_refusal != AfterRefusal::go_on)) return;
  }
}

void judge_empty_sheet(const Trace& trace, Scorecard& card) {
  if (!trace.subject.online() && trace.steps.size() > 1) return;
  Sink sink(card, general::empty_sheet);
  for (std::size_t i = 0; i < trace.steps.size(); ++i) {
    if ((i > 0 && !trace.steps[i - 1].event.is<Clear>()) || !trace.is_owed_a_place(i)) continue;
    card.after = i + 1;
    const char* broken = i == 0 ? "a fresh sheet refused a piece that fits it"
                                : "a cleared sheet refused a piece that fits it";
    sink.require(0, trace.steps[i].at ? nullptr : broken);
  }
}

}  // namespace squarecheck
