#pragma once

#include <set>

#include "engine/events/free_space.hpp"
#include "properties/general/trace.hpp"

namespace squarecheck::general {

struct FindsRoom {
  static constexpr ClaimInfo info{
      .id = "finds-room",
      .summary = "it refuses only when there is no room",
      .statement =
          "The packer refuses a piece, or opens a page, only when no free spot would take the piece.",
      .is_trait = true,
      .needs = "an outside packer, without --can batch"};
  static constexpr std::array parts{PartInfo{"a piece is refused or opens a page"}};
  static bool applies(const Contract& contract) { return contract.online(); }

  static void judge(const Trace& trace, Sink& sink) {
    constexpr std::size_t most_searches = 8;
    constexpr std::size_t most_pieces = 64;
    std::size_t searches = 0;
    trace.for_each_piece(sink, [&](std::size_t i, bool turned_away) {
      if (turned_away && trace.steps[i].notices.empty() && trace.is_owed_a_place(i) &&
          trace.occupancy.before(i).pieces <= most_pieces && ++searches <= most_searches)
        sink.require(0, had_room(trace, i) ? "a free spot would have taken it" : nullptr);
    });
  }

  /// As for an empty sheet, a spot counts only if it has a padding on every side.
  static bool had_room(const Trace& trace, std::size_t step) {
    const Capabilities& given = trace.contract.capabilities;
    const Capabilities cautious{.rotate = given.rotate,
                                .padding = given.aligned_up(given.padding).longer(),
                                .border = given.inset(),
                                .align = given.align,
                                .reserved = given.reserved};
    const auto has_room = [&](std::uint32_t page) {
      return free_spot_before(step, trace.occupancy, cautious, trace.steps[step].piece(), page).has_value();
    };
    std::set<std::uint32_t> later_pages;
    for (const Stay& stay : trace.occupancy.stays()) {
      if (stay.page > 0 && stay.in_place_before(step)) later_pages.insert(stay.page);
    }
    return has_room(0) || std::any_of(later_pages.begin(), later_pages.end(), has_room);
  }
};

}  // namespace squarecheck::general
