#pragma once

#include "properties/general/trace.hpp"

namespace squarecheck::general {

/// Opening a second page counts as a refusal, and so does dropping or evicting a piece. A piece that the
/// sheet owes no place does not count at all.
struct Guarantee {
  static constexpr ClaimInfo info{.id = "guarantee",
                                  .summary = "nothing within the budget is refused",
                                  .statement =
                                      "No piece that fits the sheet is refused while its area and that of "
                                      "the pieces in place are within the budget.",
                                  .needs = "a guarantee, and this packer has none until --budget gives one"};
  static constexpr std::array parts{packed_part("any sequence")};
  static bool applies(const Contract& /*contract*/) { return true; }

  static void judge(const Trace& trace, Sink& sink) {
    if (!trace.budget) return;
    if (!trace.contract.online()) return judge_whole_batch(trace, sink);
    for (std::size_t i = 0; i < trace.steps.size(); ++i) {
      const Step& step = trace.steps[i];
      sink.after(i + 1);
      if (trace.is_owed_a_place(i)) {
        const Area with_it = trace.occupancy.before(i).area + step.piece().area();
        if (with_it <= *trace.budget) sink.met(0);
        if (step.turned_away()) sink.refusal(0, with_it, *trace.budget, {});
      }
      if (step.drops_a_piece()) sink.refusal(0, trace.occupancy.before(i).area, *trace.budget, {});
      const bool moved_off = std::any_of(step.moved.begin(), step.moved.end(),
                                         [](const Answer& answer) { return answer.page > 0; });
      if (step.page > 0 || moved_off || (step.refused() && trace.after_refusal != AfterRefusal::go_on))
        return;
    }
  }

  static void judge_whole_batch(const Trace& trace, Sink& sink) {
    Area area;
    bool turned_away = false;
    for (std::size_t i = 0; i < trace.steps.size(); ++i) {
      const Step& step = trace.steps[i];
      if (step.piece().shorter() < eps) continue;
      if (!trace.is_owed_a_place(i)) return;  // It may fairly refuse such a batch whole.
      area += step.piece().area();
      if (area <= *trace.budget) sink.met(0);
      turned_away = turned_away || step.turned_away();
    }
    sink.after(trace.steps.size());
    if (turned_away) sink.refusal(0, area, *trace.budget, {});
  }
};

}  // namespace squarecheck::general
