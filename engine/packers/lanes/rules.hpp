// Where each square goes. Strips fill four lanes from the left, and big squares take the lanes that they
// touch from the right.
#pragma once

#include "../shelves.hpp"
#include "squarecheck/lanes.hpp"

namespace squarecheck::rules {

template <class L>
struct LaneRules {
  using Plan = detail::LanePlan<L>;
  using Frontier = detail::LaneFrontier<L>;

  static Frontier empty(const Plan& plan) {
    return {{}, {plan.side, plan.side, plan.side, plan.side}, plan.side, L{}, L{}};
  }

  /// Nothing is reserved: a class starts out as if its column were full.
  static detail::Column<L> no_column(const Plan& plan) { return {L{}, L{}, plan.floor[1], Shelf::none}; }

  /// A square of a class with this width and this open column.
  static Spot<L> very_small(const Plan& plan, Frontier& at, detail::Column<L>& column, const L& width,
                            const L& side) {
    return stack(column, plan.floor[1], width, side, [&] { return strip(plan, at, width); });
  }

  /// Any square that is not very small.
  static Spot<L> square(const Plan& plan, Frontier& at, const L& side) {
    return side <= plan.floor[1] ? strip(plan, at, side) : big(plan, at, side);
  }

 private:
  /// A strip is a small square or a new column.
  static Spot<L> strip(const Plan& plan, Frontier& at, const L& width) {
    constexpr std::array shelves{Shelf::p1, Shelf::p2, Shelf::p3, Shelf::p4};
    const auto takes = [&](std::size_t lane) { return fits(at.left[lane], width, at.right[lane]); };
    const auto into = [&](std::size_t lane) {
      return stand(at.left[lane], width, plan.floor[lane], shelves[lane]);
    };
    if (takes(0)) return into(0);
    const std::size_t shorter_top = at.left[3] <= at.left[2] ? 3 : 2;
    const bool no_big_square = at.reach + at.drop <= L{};
    if (no_big_square && plan.park.admits(at.left[shorter_top], width)) return into(shorter_top);
    if (takes(1)) return into(1);
    if (takes(shorter_top)) return into(shorter_top);
    if (takes(5 - shorter_top)) return into(5 - shorter_top);
    return refuse<L>(Refusal::no_room_for_small);
  }

  /// It stands on the floor if it can. Else it hangs from the ceiling or stands on lane 0, whichever row is
  /// the shorter.
  static Spot<L> big(const Plan& plan, Frontier& at, const L& side) {
    const std::size_t lanes = side <= plan.floor[2] ? 2 : side <= plan.floor[3] ? 3 : 4;
    Spot<L> spot = refuse<L>(lanes == 2 ? Refusal::no_room_for_medium : Refusal::full);
    const auto stands = [&](std::size_t lane) {
      const L x = at.row - side;
      const L top = plan.floor[lane] + side;
      if (!fits(at.drop, top, plan.side) || !take(at, lane, lanes, x)) return false;
      at.row = x;
      at.reach = longer(at.reach, top);
      spot = {x, plan.floor[lane], Shelf::bottom};
      return true;
    };
    const auto hangs = [&] {
      const L x = at.right[3] - side;
      if (!fits(at.reach, side, plan.side) || !take(at, 4 - lanes, lanes, x)) return false;
      at.drop = longer(at.drop, side);
      spot = {x, plan.side - side, Shelf::top};
      return true;
    };
    const auto second_row = [&] { return lanes == 2 && stands(1); };
    if (stands(0)) return spot;
    if (at.row <= at.right[3]) {
      if (!hangs()) second_row();
    } else if (!second_row()) {
      hangs();
    }
    return spot;
  }

  /// Ends some lanes at x, unless their strips pass it.
  static bool take(Frontier& at, std::size_t first, std::size_t lanes, const L& x) {
    for (std::size_t lane = first; lane < first + lanes; ++lane) {
      if (!(at.left[lane] <= x)) return false;
    }
    for (std::size_t lane = first; lane < first + lanes; ++lane) at.right[lane] = shorter(at.right[lane], x);
    return true;
  }
};

}  // namespace squarecheck::rules
