#include "properties/judge/general_claims.hpp"

namespace squarecheck {

void judge_guarantee(const Subject& subject, std::span<const Step> steps, AfterRefusal after_refusal,
                     Scorecard& card) {
  const Area budget = subject.budget().value_or(Area{});
  Sink sink(card, general::guarantee);
  const Size sheet = subject.sheet();
  const bool online = subject.online();
  std::vector<Area> piece_areas;
  Area in_place;
  bool turned_away = false;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    const Step& step = steps[i];

    if (step.event.frees()) {
      in_place = in_place - piece_areas[step.event.freed()];
      continue;
    }
    if (subject.terms.free) piece_areas.push_back(step.event.area());
    const Area with_it = in_place + step.event.area();
    const bool owed = subject.terms.owes_a_place(step.event, sheet);
    if (!online && !owed && step.event.shorter() >= eps) return;  // It may fairly refuse such a batch whole.
    if (owed && with_it <= budget) sink.met(0);
    if (step.at || !online) in_place = with_it;
    turned_away = turned_away || (owed && (step.refused() || step.page > 0));
    if (!online) continue;
    card.after = i + 1;
    if (std::exchange(turned_away, false)) sink.refusal(0, with_it, budget, {});
    if (step.page > 0 || (step.refused() && after_refusal != AfterRefusal::go_on)) return;
  }
  card.after = steps.size();
  if (turned_away) sink.refusal(0, in_place, budget, {});
}

void judge_empty_sheet(const Subject& subject, Size sheet, std::span<const Step> steps, Scorecard& card) {
  if (steps.empty() || (!subject.online() && steps.size() > 1)) return;
  if (!subject.terms.owes_a_place(steps.front().event, sheet)) return;
  card.after = 1;
  Sink(card, general::empty_sheet)
      .require(0, steps.front().at ? nullptr : "a fresh sheet refused a piece that fits it");
}

void judge_space_returns(Packer& packer, Size sheet, std::span<const Step> steps, Scorecard& card) {
  Sink sink(card, general::space_returns);
  std::size_t in_place = 0;
  std::uint32_t last_page = 0;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    const Step& step = steps[i];
    if (i > 0 && in_place == 0 && steps[i - 1].event.frees()) {
      Step fresh = step;
      const bool taken = step.at && step.page <= last_page;  // A new page is not the old sheet.
      if (!taken) {
        packer.reset(sheet);
        packer.answer(fresh = {step.event});
      }
      const bool lost = !taken && fresh.at && fresh.page == 0;
      card.after = i + 1;
      if (taken || lost)
        sink.require(
            0, lost ? "all was freed, yet the sheet did not take a piece that a fresh one takes" : nullptr);
      if (lost) return;
    }
    if (step.event.frees()) --in_place;
    if (step.placed()) ++in_place;
    last_page = std::max(last_page, step.page);
  }
}

}  // namespace squarecheck
