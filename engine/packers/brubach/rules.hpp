// Section 3 of the paper: where each square goes.
#pragma once

#include "../shelves.hpp"
#include "squarecheck/brubach.hpp"

namespace squarecheck::rules {

template <class L>
struct Rules {
  using Plan = detail::Plan<L>;
  using Frontier = detail::Frontier<L>;

  /// Reserves the first column of a class: b3 before b0, and every other in the top row.
  static detail::Column<L> buffer(Plan& plan, const L& width, bool before_b0) {
    if (before_b0) plan.p3_start = plan.p3_start + width;
    const Spot<L> spot = before_b0 ? stand(plan.b0_start, width, plan.half, Shelf::buffer)
                                   : stand(plan.p4_start, width, plan.half + plan.quarter, Shelf::buffer);
    return {spot.x, spot.y, L{}, spot.shelf};
  }

  static Frontier empty(const Plan& plan) {
    return {plan.b0_start, L{}, L{}, plan.b0_start, plan.p4_start, L{}, L{}, L{}, plan.side};
  }

  /// A square of a class with this width and this open column.
  static Spot<L> very_small(const Plan& plan, Frontier& at, detail::Column<L>& column, const L& width,
                            const L& side) {
    return stack(column, plan.quarter, width, side, [&] { return strip(plan, at, width); });
  }

  /// Any square that is not very small.
  static Spot<L> square(const Plan& plan, Frontier& at, const L& side) {
    if (side <= plan.quarter) return strip(plan, at, side);
    return side <= plan.half ? medium(plan, at, side) : large(plan, at, side);
  }

  /// A strip is a small square or a new column.
  static Spot<L> strip(const Plan& plan, Frontier& at, const L& width) {
    if (!at.b0_closed && fits(at.b0, width, plan.p3_start)) {
      at.p3 = at.b0 + width;  // p3 begins where b0's contents end.
      return stand(at.b0, width, plan.half, Shelf::b0);
    }
    if (!at.closed_to_strips) {
      const bool first = at.p1 <= at.p2;
      L& edge = first ? at.p1 : at.p2;
      if (fits(edge, width, plan.side - longer(at.bottom_mediums, at.large))) {
        at.b0_closed = true;
        return stand(edge, width, first ? L{} : plan.quarter, first ? Shelf::p1 : Shelf::p2);
      }
    }
    const L limit = plan.side - longer(at.top_mediums, at.large);
    const bool fits_p3 = fits(at.p3, width, limit);
    const bool fits_p4 = fits(at.p4, width, limit);
    if (!fits_p3 && !fits_p4) return refuse<L>(Refusal::no_room_for_small);
    at.b0_closed = at.closed_to_strips = at.closed_to_mediums = true;
    if (fits_p3 && (!fits_p4 || p3_is_shorter(plan, at))) return stand(at.p3, width, plan.half, Shelf::p3);
    return stand(at.p4, width, plan.half + plan.quarter, Shelf::p4);
  }

  static Spot<L> medium(const Plan& plan, Frontier& at, const L& side) {
    if (!at.closed_to_mediums && fits(longer(at.p1, at.p2), side, plan.side - at.bottom_mediums)) {
      // The large square may end either above this one or to the right of it.
      const L corner = longer(plan.side - side, at.bottom_mediums);
      if (!(at.large <= corner)) return refuse<L>(Refusal::medium_meets_large);
      at.corner = shorter(at.corner, corner);
      at.bottom_mediums = at.bottom_mediums + side;
      return {plan.side - at.bottom_mediums, L{}, Shelf::bottom};
    }
    if (!(at.large <= L{})) return refuse<L>(Refusal::medium_meets_large);
    if (!fits(top_edge(plan, at), side, plan.side - at.top_mediums))
      return refuse<L>(Refusal::no_room_for_medium);
    at.closed_to_mediums = true;
    at.corner = L{};
    at.top_mediums = at.top_mediums + side;
    return {plan.side - at.top_mediums, plan.side - side, Shelf::top};
  }

  static Spot<L> large(const Plan& plan, Frontier& at, const L& side) {
    const bool clear_of_p1 = fits(plan.quarter, side, plan.side) || fits(at.p1, side, plan.side);
    if (!(side <= at.corner && clear_of_p1 && fits(longer(at.p2, top_edge(plan, at)), side, plan.side))) {
      return refuse<L>(Refusal::corner_taken);
    }
    at.large = side;
    at.corner = L{};
    return {plan.side - side, plan.side - side, Shelf::corner};
  }

  /// A tie goes to p3.
  static bool p3_is_shorter(const Plan& plan, const Frontier& at) {
    switch (plan.top_rule) {
      case TopRule::own_start: return at.p3 - plan.p3_start <= at.p4 - plan.p4_start;
      case TopRule::with_b0: return at.p3 - plan.b0_start <= at.p4 - plan.p4_start;
      case TopRule::from_b0: return at.p3 - at.b0 <= at.p4 - plan.p4_start;
      case TopRule::frontier: break;
    }
    return at.p3 <= at.p4;
  }

 private:
  /// How far the buffers, p3 and p4 reach into the top half.
  static L top_edge(const Plan& plan, const Frontier& at) {
    return longer(plan.p3_start, longer(at.p3, at.p4));
  }
};

}  // namespace squarecheck::rules
