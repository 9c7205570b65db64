#pragma once

#include "properties/general/trace.hpp"

namespace squarecheck::general {

struct EmptySheet {
  static constexpr ClaimInfo info{
      .id = "empty-sheet",
      .summary = "a fresh sheet takes what fits it",
      .statement =
          "A new or cleared sheet takes any one piece that fits it with its border and a padding on every "
          "side, rotated if the packer can do that."};
  static constexpr std::array parts{PartInfo{"the first piece fits the sheet"}};
  static bool applies(const Contract& contract) { return contract.takes_any_size(); }

  static void judge(const Trace& trace, Sink& sink) {
    if (!trace.contract.online() && trace.steps.size() > 1) return;
    for (std::size_t i = 0; i < trace.steps.size(); ++i) {
      if ((i > 0 && !trace.steps[i - 1].event.is<Clear>()) || !trace.is_owed_a_place(i)) continue;
      sink.after(i + 1);
      const char* broken = i == 0 ? "a fresh sheet refused a piece that fits it"
                                  : "a cleared sheet refused a piece that fits it";
      sink.require(0, trace.steps[i].at ? nullptr : broken);
    }
  }
};

}  // namespace squarecheck::general
