#include "properties/judge/general_claims.hpp"

namespace squarecheck {
namespace {

bool is_owed_a_place(const Trace& trace, std::size_t step) {
  return trace.subject.capabilities.owes_a_place(trace.steps[step].piece(),
                                                 trace.occupancy.before(step).sheet);
}

bool is_turned_away(const Step& step) { return step.refused() || step.page > 0; }

// A batch counts whole.
void judge_guarantee_of_a_batch(const Trace& trace, Area budget, Scorecard& card) {
  Sink sink(card, general::guarantee);
  Area area;
  bool turned_away = false;
  for (std::size_t i = 0; i < trace.steps.size(); ++i) {
    const Step& step = trace.steps[i];
    if (step.piece().shorter() < eps) continue;
    if (!is_owed_a_place(trace, i)) return;  // It may fairly refuse such a batch whole.
    area += step.piece().area();
    if (area <= budget) sink.met(0);
    turned_away = turned_away || is_turned_away(step);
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
    if (is_owed_a_place(trace, i)) {
      const Area with_it = trace.occupancy.before(i).area + step.piece().area();
      if (with_it <= budget) sink.met(0);
      card.after = i + 1;
      if (is_turned_away(step)) sink.refusal(0, with_it, budget, {});
    }
    if (step.page > 0 || (step.refused() && after_refusal != AfterRefusal::go_on)) return;
  }
}

void judge_empty_sheet(const Trace& trace, Scorecard& card) {
  if (trace.steps.empty() || (!trace.subject.online() && trace.steps.size() > 1) ||
      !is_owed_a_place(trace, 0))
    return;
  card.after = 1;
  Sink(card, general::empty_sheet)
      .require(0, trace.steps.front().at ? nullptr : "a fresh sheet refused a piece that fits it");
}

void judge_space_returns(const Trace& trace, Packer& packer, Scorecard& card) {
  Sink sink(card, general::space_returns);
  std::uint32_t last_page = 0;
  for (std::size_t i = 1; i < trace.steps.size(); ++i) {
    const Step& step = trace.steps[i];
    last_page = std::max(last_page, trace.steps[i - 1].page);
    if (!step.event.is<Put>() || !trace.steps[i - 1].event.is<Free>() || trace.occupancy.before(i).pieces > 0)
      continue;

    card.after = i + 1;
    if (step.at && step.page <= last_page) {  // A new page is not the old sheet.
      sink.met(0);
      continue;
    }
    Step fresh(step.event);
    packer.reset(trace.occupancy.before(i).sheet);
    packer.answer(fresh);
    if (!is_turned_away(fresh))
      return sink.require(0, "all was freed, yet the sheet did not take a piece that a fresh one takes");
  }
}

}  // namespace squarecheck
