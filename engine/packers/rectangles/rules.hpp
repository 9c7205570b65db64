// Where each rectangle goes. Strips fill a side lane, and then share four lanes with the medium pieces, from
// the left. Large pieces stand side by side from the right.
#pragma once

#include "../shelves.hpp"
#include "squarecheck/rectangles.hpp"

namespace squarecheck::rules {

template <class L>
struct OrientedSpot {
  Spot<L> at;
  bool upright = true;  ///< Its longer side is vertical.
};

template <class L>
struct RectangleRules {
  using Plan = detail::RectanglePlan<L>;
  using Frontier = detail::RectangleFrontier<L>;

  static Frontier empty(const Plan& plan) {
    const L& quarter = plan.floor[1];
    return {L{}, {quarter, quarter, quarter, quarter}, plan.side};
  }

  /// Nothing is reserved: a class starts out as if its column were full.
  static detail::Column<L> no_column(const Plan& plan) { return {L{}, L{}, plan.floor[1], Shelf::none}; }

  /// A piece of a class with this width and this open column. It lies across the column.
  static OrientedSpot<L> very_small(const Plan& plan, Frontier& at, detail::Column<L>& column, const L& width,
                                    const L& thickness) {
    const bool full = !fits(column.used, thickness, plan.floor[1]);
    if (full) {
      const Spot<L> opened = strip(plan, at, width).at;
      if (opened.refusal != Refusal::none) return no_room();
      column = {opened.x, opened.y, L{}, Shelf::none};
    }
    const L offset = column.used;
    column.used = column.used + thickness;
    const bool in_side_lane = column.x < plan.floor[1];
    if (in_side_lane) return {{column.x + offset, column.y, Shelf::none, Refusal::none, full}, true};
    return {{column.x, column.y + offset, Shelf::none, Refusal::none, full}, false};
  }

  /// Any piece that is not very small. Its `length` is its longer side.
  static OrientedSpot<L> piece(const Plan& plan, Frontier& at, const L& length, const L& thickness) {
    if (length <= plan.floor[1]) return strip(plan, at, thickness);
    return length <= plan.floor[2] ? medium(plan, at, thickness) : large(plan, at, thickness);
  }

 private:
  // A half is named by its lower lane.
  static constexpr std::size_t lower = 0;
  static constexpr std::size_t upper = 2;

  static OrientedSpot<L> no_room() { return {refuse<L>(Refusal::no_room_in_a_lane)}; }
  static L end_of(const Frontier& at, std::size_t half) { return longer(at.left[half], at.left[half + 1]); }
  static std::size_t shorter_lane(const Frontier& at, std::size_t half) {
    return at.left[half] <= at.left[half + 1] ? half : half + 1;
  }

  /// A strip is a small piece or a new column. It belongs in the side lane, and after that in the upper half.
  static OrientedSpot<L> strip(const Plan& plan, Frontier& at, const L& width) {
    if (plan.floor[1] <= at.right && fits(at.side_lane, width, plan.side)) {
      const L y = at.side_lane;
      at.side_lane = y + width;
      return {{L{}, y}, false};
    }
    const std::size_t above = shorter_lane(at, upper);
    const std::size_t below = shorter_lane(at, lower);
    const bool stays = plan.upper_lead.admits(L{}, at.left[above] - end_of(at, lower));
    for (const std::size_t lane : {stays ? above : below, stays ? below : above}) {
      if (fits(at.left[lane], width, at.right))
        return {stand(at.left[lane], width, plan.floor[lane], Shelf::none)};
    }
    return no_room();
  }

  /// It belongs in the lower half, and stands across both lanes of the half that it goes to.
  static OrientedSpot<L> medium(const Plan& plan, Frontier& at, const L& width) {
    const bool stays = plan.lower_lead.admits(L{}, end_of(at, lower) - end_of(at, upper));
    for (const std::size_t half : {stays ? lower : upper, stays ? upper : lower}) {
      const L x = end_of(at, half);
      if (!fits(x, width, at.right)) continue;
      at.left[half] = at.left[half + 1] = x + width;
      return {{x, plan.floor[half]}};
    }
    return no_room();
  }

  /// While there are only large pieces, they may stand in the side lane too.
  static OrientedSpot<L> large(const Plan& plan, Frontier& at, const L& width) {
    const L lanes_end = longer(end_of(at, lower), end_of(at, upper));
    const bool alone = at.side_lane <= L{} && lanes_end <= plan.floor[1];
    if (!fits(alone ? L{} : lanes_end, width, at.right)) return no_room();
    at.right = at.right - width;
    return {{at.right, L{}}};
  }
};

}  // namespace squarecheck::rules
