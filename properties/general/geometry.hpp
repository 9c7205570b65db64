#pragma once

#include "properties/general/trace.hpp"

namespace squarecheck::general {

struct Geometry {
  static constexpr ClaimInfo info{
      .id = "geometry",
      .summary = "pieces are inside and do not overlap",
      .statement =
          "Every piece is inside its page and has the size that was sent, and no two that are in place share "
          "an inner point or come closer than the padding. This also holds past the budget."};
  static constexpr std::array parts{PartInfo{"a piece is placed"}};
  static bool applies(const Contract& /*contract*/) { return true; }

  static void judge(const Trace& trace, Sink& sink) {
    trace.fault = first_misplacement(trace.occupancy, trace.contract.capabilities);
    for (const Stay& stay : trace.occupancy.stays()) {
      sink.after(stay.from + 1);
      if (trace.steps[stay.from].resized || stay.holds_too_little_for(stay.size)) {
        trace.fault.reset();
        return sink.require(0, "the piece was placed with a size other than the one sent");
      }
      if (trace.fault && trace.fault->stay.from == stay.from)
        return sink.require(0, "the checker found a fault");
      sink.met(0);
    }
  }
};

}  // namespace squarecheck::general
