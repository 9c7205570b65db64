// Where the hybrid puts what `Rectangles` has placed.
#pragma once

namespace squarecheck::rules {

/// The side lane changes ends with the rest of the sheet. The other lanes then begin at a wall, and the free
/// space is in one piece. It is generic only so that the proof can run it on symbols.
template <class L>
L with_side_lane_last(const L& x, const L& quarter, const L& side) {
  return x < quarter ? x + (side - quarter) : x - quarter;
}

}  // namespace squarecheck::rules
