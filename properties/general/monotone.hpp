#pragma once

#include "properties/general/trace.hpp"

namespace squarecheck::general {

/// A piece that shares another's place needs no room, so it may follow a refusal of a smaller one.
struct Monotone {
  static constexpr ClaimInfo info{
      .id = "monotone",
      .summary = "what is larger than a refused piece is refused",
      .statement =
          "After a refusal, and until the sheet changes, nothing at least as wide and as tall is placed.",
      .is_trait = true,
      .needs = "an outside packer, without --can batch and --aliases"};
  static constexpr std::array parts{PartInfo{"a piece is at least as large as one that was just refused"}};
  static bool applies(const Contract& contract) {
    return contract.online() && !contract.capabilities.aliases;
  }

  static void judge(const Trace& trace, Sink& sink) {
    constexpr std::size_t most_compared = 16;
    std::size_t refusals = 0;  // In a row, so that the sheet has not changed.
    for (std::size_t i = 0; i < trace.steps.size(); ++i) {
      const Step& step = trace.steps[i];
      if (!step.notices.empty()) refusals = 0;
      const std::size_t compared = std::min(refusals, most_compared);
      const std::span<const Step> before = trace.steps.subspan(i - compared, compared);
      sink.after(i + 1);
      if (std::any_of(before.begin(), before.end(), [&](const Step& refused) {
            return refused.piece().shorter() >= eps && step.piece().holds(refused.piece());
          }))
        sink.require(0, step.at ? "it had just refused a piece that is no wider and no taller" : nullptr);
      refusals = step.refused() ? refusals + 1 : 0;
    }
  }
};

}  // namespace squarecheck::general
