// Hands what was on the sheet to the independent checker, as plain boxes.
#pragma once

#include "checker/checker.hpp"
#include "engine/events/event.hpp"

namespace squarecheck {

inline checker::Box box_of(const Stay& stay) {
  return {stay.at.x.units, stay.at.y.units, stay.covers().width.units, stay.covers().height.units};
}

struct Misplacement {
  checker::FaultKind kind;
  Stay stay;
  Stay other;           ///< For an overlap or a padding.
  checker::Box shared;  ///< For an overlap.
  Size sheet;           ///< As it was then.
};

/// The earliest. A piece without area covers nothing, and is never at fault.
std::optional<Misplacement> first_misplacement(const Occupancy& occupancy, const Capabilities& capabilities);

}  // namespace squarecheck
