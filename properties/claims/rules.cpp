#include "properties/claims/rules.hpp"

namespace squarecheck::claims {
namespace {

bool closes_a_shelf(const Step& step) {
  return step.closed.b0 || step.closed.bottom_to_strips || step.closed.bottom_to_mediums;
}

Length top_lead_of_p3(const Ledger& book) {
  const Layout& layout = book.layout();
  const Length p4_length = book.edge(Shelf::p4) - layout.p4_start();
  switch (layout.settings().top_rule) {
    case TopRule::own_start: return book.edge(Shelf::p3) - layout.p3_start() - p4_length;
    case TopRule::with_b0: return book.edge(Shelf::p3) - layout.b0_start() - p4_length;
    case TopRule::from_b0: return book.edge(Shelf::p3) - book.edge(Shelf::b0) - p4_length;
    case TopRule::frontier: break;
  }
  return book.edge(Shelf::p3) - book.edge(Shelf::p4);
}

Shelf due_shelf(const Ledger& book, Length width) {
  if (!book.closed().b0 && width <= book.gap(Shelf::b0)) return Shelf::b0;
  const Shelf lower = book.edge(Shelf::p1) <= book.edge(Shelf::p2) ? Shelf::p1 : Shelf::p2;
  if (!book.closed().bottom_to_strips && width <= book.gap(lower)) return lower;
  const bool p3_first = top_lead_of_p3(book) <= Length{};
  return p3_first == (width <= book.gap(p3_first ? Shelf::p3 : Shelf::p4)) ? Shelf::p3 : Shelf::p4;
}

const char* broken_by_strip(const Ledger& book, const Step& step, Length width) {
  const Closings& was = book.closed();
  const Shelf on = book.shelf_at(step.at.y, was.b0 || step.closed.b0);
  const bool in_bottom = on == Shelf::p1 || on == Shelf::p2;
  const bool in_top = on == Shelf::p3 || on == Shelf::p4;
  if (in_bottom && was.bottom_to_strips) return "a closed shelf took a strip";
  if (on != due_shelf(book, width)) return "the strip is not on the shelf whose turn it was";
  if (step.at.y.units % book.quarter().units != 0) return "the strip does not stand on its shelf's floor";
  if (step.at.x + step.side - width != book.edge(on))
    return "the strip does not start where its shelf's contents end";
  if (width > book.gap(on)) return "the strip passes its shelf's right limit";
  if (step.closed.b0 != (!was.b0 && on != Shelf::b0) ||
      step.closed.bottom_to_strips != (!was.bottom_to_strips && in_top) ||
      step.closed.bottom_to_mediums != (!was.bottom_to_mediums && in_top)) {
    return "the strip did not close exactly the shelves that it passed over";
  }
  return nullptr;
}

const char* broken_by_very_small(const Ledger& book, const Step& step) {
  const std::size_t k = book.layout().size_class(step.side);
  const Length width = book.layout().height(k);
  const bool fits = step.side <= book.column_gap(k);
  if (step.closed.column) {
    return fits ? "a column was closed although the square fitted it" : broken_by_strip(book, step, width);
  }
  const ColumnBook& column = book.size_class(k).open;
  if (step.at.x + step.side != column.x + width || step.at.y != column.y + column.used) {
    return "the square is not on top of its class's open column, flush right";
  }
  if (!fits) return "the square sticks out of its column";
  return closes_a_shelf(step) ? "a square that went into an open column closed a shelf" : nullptr;
}

const char* broken_by_medium(const Ledger& book, const Step& step) {
  const bool open = !book.closed().bottom_to_mediums;
  const bool bottom = open && step.side <= book.gap(Shelf::bottom);
  if (!open && step.at.y == Length{}) return "the bottom took a medium square after it was closed";
  if (step.at.y != (bottom ? Length{} : book.side() - step.side) ||
      step.at.x + step.side != book.side() - (bottom ? book.bottom_mediums() : book.top_mediums())) {
    return "the medium square is not next in line, from the right, in the half whose turn it was";
  }
  if (!bottom && step.side > book.gap(Shelf::top)) return "the medium square enters reserved space";
  if (step.closed.b0 || step.closed.bottom_to_strips || step.closed.bottom_to_mediums != (open && !bottom)) {
    return "the medium square did not close exactly the shelf that it passed over";
  }
  return nullptr;
}

const char* broken_by_large(const Ledger& book, const Step& step) {
  if (step.at.x + step.side != book.side() || step.at.y + step.side != book.side()) {
    return "the large square is not in the upper right corner";
  }
  if (step.side > book.free_corner()) return "the large square enters reserved space";
  return closes_a_shelf(step) ? "the large square closed a shelf" : nullptr;
}

}  // namespace

const char* Rules::broken(const Ledger& before, const Step& step) {
  const Groups group = group_of(step.side, before.side());
  if (group == group::very_small) return broken_by_very_small(before, step);
  if (step.closed.column) return "a square that is not very small closed a column";
  if (group == group::small) return broken_by_strip(before, step, step.side);
  return group == group::medium ? broken_by_medium(before, step) : broken_by_large(before, step);
}

}  // namespace squarecheck::claims
