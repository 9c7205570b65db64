// What the placements alone say about the room that is left, whatever the packer.
#pragma once

#include <optional>
#include <span>

#include "properties/packer.hpp"

namespace squarecheck {

/// The free length to the right of a recent square, or above it, up to the next square or the wall.
/// `variant` chooses the square and the direction. The container's side if nothing is placed.
Length gap_beside(std::span<const Step> steps, Length container, unsigned variant);

/// `free_spot` can take quadratic time, so callers do without it past this many steps.
inline constexpr std::size_t most_steps_for_free_spot = 20'000;

/// The lowest, then leftmost, place where a square of this side meets no placed square. The placed squares
/// must be inside the container.
std::optional<Placement> free_spot(std::span<const Step> steps, Length container, Length side);

}  // namespace squarecheck
