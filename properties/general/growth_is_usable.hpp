#pragma once

#include "properties/general/trace.hpp"

namespace squarecheck::general {

/// A sheet that was emptied by freeing is left to `space-returns`.
struct GrowthIsUsable {
  static constexpr ClaimInfo info{
      .id = "growth-is-usable",
      .summary = "a grown sheet takes what a new one takes",
      .statement = "After an empty sheet grows, it takes any one piece that a new one of that size takes.",
      .is_trait = true,
      .needs = "an outside packer and --can grow"};
  static constexpr std::array parts{PartInfo{"a piece comes after an empty sheet grew"}};
  static bool applies(const Contract& contract) { return contract.capabilities.grow; }

  static void judge(const Trace& trace, Sink& sink) {
    bool unused = true;
    bool grown = false;
    for (std::size_t i = 0; i < trace.steps.size(); ++i) {
      const Step& step = trace.steps[i];
      sink.after(i + 1);
      if (unused && grown && step.piece().shorter() >= eps) {
        if (!step.turned_away()) {
          sink.met(0);
        } else if (trace.fresh.takes(trace.occupancy.before(i).sheet, step.piece())) {
          sink.require(
              0, "the empty sheet had grown, yet it did not take a piece that a new one of that size takes");
        }
      }
      unused = step.event.is<Clear>() || (unused && !step.placed());
      grown = step.event.is<Grow>() || (grown && !step.event.is<Clear>());
    }
  }
};

}  // namespace squarecheck::general
