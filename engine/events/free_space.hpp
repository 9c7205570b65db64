// What the placements alone say about the room that is left, whatever the packer.
#pragma once

#include <optional>
#include <span>

#include "engine/events/capabilities.hpp"
#include "engine/events/event.hpp"

namespace squarecheck {

/// The free length to the right of a recent piece, or above it, up to the next piece, the end of a room that
/// it is in, or the sheet's edge. A room is a region that the packer was seen to fill. `back` chooses the
/// piece. Only the last few hundred steps are looked at, and freed pieces count as present.
Length gap_beside(std::span<const Step> steps, Size sheet, bool upward, unsigned back,
                  std::span<const Room> rooms = {});

/// The greatest such length beside any of the last two dozen pieces, which may stand in several rows.
Length widest_gap(std::span<const Step> steps, Size sheet, bool upward, std::span<const Room> rooms = {});

/// `free_spot` can take quadratic time, so callers do without it past this many steps.
inline constexpr std::size_t most_steps_for_free_spot = 20'000;

/// The lowest, then leftmost, place on a page where a piece keeps its distance from those that were in place
/// before the step. They must be inside the sheet. The piece is rotated if the packer can do that, and
/// nothing else helps.
std::optional<Answer> free_spot_before(std::size_t step, const Occupancy& occupancy,
                                       const Capabilities& capabilities, Size piece, std::uint32_t page);

/// The same on the first page, as it is now.
inline std::optional<Answer> free_spot(const Occupancy& occupancy, const Capabilities& capabilities,
                                       Size piece) {
  return free_spot_before(occupancy.steps(), occupancy, capabilities, piece, 0);
}

}  // namespace squarecheck
