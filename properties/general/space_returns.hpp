#pragma once

#include "properties/general/trace.hpp"

namespace squarecheck::general {

struct SpaceReturns {
  static constexpr ClaimInfo info{
      .id = "space-returns",
      .summary = "freed space can be used again",
      .statement = "Once all is freed, the sheet takes any one piece that a fresh one takes.",
      .is_trait = true,
      .needs = "an outside packer and --can free"};
  static constexpr std::array parts{PartInfo{"a piece comes after all was freed"}};
  static bool applies(const Contract& contract) { return contract.capabilities.free; }

  static void judge(const Trace& trace, Sink& sink) {
    trace.for_each_piece(sink, [&](std::size_t i, bool turned_away) {
      if (!trace.follows_a_free(i) || trace.occupancy.before(i).pieces > 0) return;
      if (!turned_away) return sink.met(0);
      if (trace.fresh.takes(trace.occupancy.before(i).sheet, trace.steps[i].piece()))
        sink.require(0, "all was freed, yet the sheet did not take a piece that a fresh one takes");
    });
  }
};

}  // namespace squarecheck::general
