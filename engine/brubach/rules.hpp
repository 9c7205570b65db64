// Section 3 of the paper: where a strip, a medium square and the large square go.
//
// The rules are written once over a length type L. The packer runs them on whole numbers and the proof on
// symbols, so they may only add, subtract and compare. Nothing is changed before a place is certain.
#pragma once

#include "squarecheck/brubach.hpp"

namespace squarecheck::rules {

template <class L>
struct Spot {
  L x{};
  L y{};
  Shelf shelf = Shelf::none;
  Refusal refusal = Refusal::none;
};

template <class L>
L longer(const L& a, const L& b) {
  return a <= b ? b : a;
}

template <class L>
L shorter(const L& a, const L& b) {
  return a <= b ? a : b;
}

/// Whether a shelf or column whose contents end at `edge` takes `size` more before `limit`.
template <class L>
bool fits(const L& edge, const L& size, const L& limit) {
  return size <= limit - edge;
}

template <class L>
struct Rules {
  using Plan = detail::Plan<L>;
  using Frontier = detail::Frontier<L>;

  static Frontier empty(const Plan& plan) {
    return {plan.b0_start, L{}, L{}, plan.b0_start, plan.p4_start, L{}, L{}, L{}, plan.side};
  }

  /// The open column takes a very small square unless the stack would pass the column's length.
  static bool column_takes(const L& used, const L& side, const L& length) { return fits(used, side, length); }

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
    if (!fits_p3 && !fits_p4) return refuse(Refusal::no_room_for_small);
    at.b0_closed = at.closed_to_strips = at.closed_to_mediums = true;
    if (fits_p3 && (!fits_p4 || p3_is_shorter(plan, at))) return stand(at.p3, width, plan.half, Shelf::p3);
    return stand(at.p4, width, plan.half + plan.quarter, Shelf::p4);
  }

  static Spot<L> medium(const Plan& plan, Frontier& at, const L& side) {
    if (!at.closed_to_mediums && fits(longer(at.p1, at.p2), side, plan.side - at.bottom_mediums)) {
      // The large square may end either above this one or to the right of it.
      const L corner = longer(plan.side - side, at.bottom_mediums);
      if (!(at.large <= corner)) return refuse(Refusal::medium_meets_large);
      at.corner = shorter(at.corner, corner);
      at.bottom_mediums = at.bottom_mediums + side;
      return {plan.side - at.bottom_mediums, L{}, Shelf::bottom};
    }
    if (!(at.large <= L{})) return refuse(Refusal::medium_meets_large);
    if (!fits(top_edge(plan, at), side, plan.side - at.top_mediums))
      return refuse(Refusal::no_room_for_medium);
    at.closed_to_mediums = true;
    at.corner = L{};
    at.top_mediums = at.top_mediums + side;
    return {plan.side - at.top_mediums, plan.side - side, Shelf::top};
  }

  static Spot<L> large(const Plan& plan, Frontier& at, const L& side) {
    const bool clear_of_p1 = fits(plan.quarter, side, plan.side) || fits(at.p1, side, plan.side);
    if (!(side <= at.corner && clear_of_p1 && fits(longer(at.p2, top_edge(plan, at)), side, plan.side))) {
      return refuse(Refusal::corner_taken);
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

  static Spot<L> stand(L& edge, const L& width, const L& floor, Shelf shelf) {
    const L x = edge;
    edge = edge + width;
    return {x, floor, shelf};
  }

  static Spot<L> refuse(Refusal why) { return {L{}, L{}, Shelf::none, why}; }
};

}  // namespace squarecheck::rules
