#pragma once

#include "properties/general/trace.hpp"

namespace squarecheck::general {

struct ClearIsFresh {
  static constexpr ClaimInfo info{
      .id = "clear-is-fresh",
      .summary = "a cleared packer answers as a new one",
      .statement = "After `clear` the packer answers as a new one of that size does.",
      .is_trait = true,
      .needs = "an outside packer and --can clear"};
  static constexpr std::array parts{PartInfo{"an event comes after the sheet was cleared"}};
  static bool applies(const Contract& contract) { return contract.capabilities.clear; }

  static void judge(const Trace& trace, Sink& sink) {
    constexpr std::size_t most_compared = 24;
    std::size_t pieces_before = 0;
    for (std::size_t clear = 0; clear < trace.steps.size(); ++clear) {
      pieces_before += trace.steps[clear].event.is<Put>() ? 1U : 0U;
      if (!trace.steps[clear].event.is<Clear>()) continue;
      TestCase asked{trace.occupancy.before(clear).sheet, {}};
      for (const Step& step : trace.steps.subspan(clear + 1)) {
        if (step.event.is<Clear>() || asked.events.size() == most_compared) break;
        if (std::size_t* piece = asked.events.emplace_back(step.event).piece_named()) *piece -= pieces_before;
      }
      const std::vector<Step>& fresh = trace.fresh.answers(asked);
      for (std::size_t i = 0; i < fresh.size(); ++i) {
        Reply given = trace.steps[clear + 1 + i];
        for (Notice& notice : given.notices) notice.piece -= notice.kind == Notice::grown ? 0 : pieces_before;
        sink.after(clear + i + 2);
        sink.require(0, fresh[i].same_answer(given)
                            ? nullptr
                            : "a new packer answers the events since the sheet was cleared in another way");
      }
    }
  }
};

}  // namespace squarecheck::general
