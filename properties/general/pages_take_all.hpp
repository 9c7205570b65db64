#pragma once

#include "properties/general/trace.hpp"

namespace squarecheck::general {

struct PagesTakeAll {
  static constexpr ClaimInfo info{
      .id = "pages-take-all",
      .summary = "with pages, nothing is refused",
      .statement = "With pages, no piece that fits an empty sheet is refused or dropped.",
      .is_trait = true,
      .needs = "an outside packer and --can pages"};
  static constexpr std::array parts{PartInfo{"a piece fits an empty sheet"}};
  static bool applies(const Contract& contract) { return contract.capabilities.pages; }

  static void judge(const Trace& trace, Sink& sink) {
    // A batch may fairly be refused whole for one piece that is too large.
    for (std::size_t i = 0; i < trace.steps.size() && !trace.contract.online(); ++i) {
      if (!trace.is_owed_a_place(i)) return;
    }
    for (std::size_t i = 0; i < trace.steps.size(); ++i) {
      sink.after(i + 1);
      if (trace.is_owed_a_place(i))
        sink.require(0, trace.steps[i].at ? nullptr : "an empty page would have taken it");
      if (trace.steps[i].drops_a_piece()) sink.require(0, "an empty page would have taken what was dropped");
    }
  }
};

}  // namespace squarecheck::general
