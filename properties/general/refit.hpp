#pragma once

#include "properties/general/trace.hpp"

namespace squarecheck::general {

struct Refit {
  static constexpr ClaimInfo info{.id = "refit",
                                  .summary = "a freed piece's size fits again",
                                  .statement = "Right after a piece is freed, one of its size is placed.",
                                  .is_trait = true,
                                  .needs = "an outside packer and --can free"};
  static constexpr std::array parts{PartInfo{"a piece has the size of the one that was just freed"}};
  static bool applies(const Contract& contract) { return contract.capabilities.free; }

  static void judge(const Trace& trace, Sink& sink) {
    trace.for_each_piece(sink, [&](std::size_t i, bool turned_away) {
      if (trace.follows_a_free(i) &&
          trace.occupancy.stay_of(trace.steps[i - 1].event.as<Free>().piece)->size == trace.steps[i].piece())
        sink.require(
            0, turned_away ? "a piece of that size had just been freed, yet its room was not used" : nullptr);
    });
  }
};

}  // namespace squarecheck::general
