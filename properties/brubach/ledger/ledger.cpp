#include "properties/brubach/ledger/ledger.hpp"

namespace squarecheck::brubach {
namespace {

ClassBook empty_class(const Layout& layout, std::size_t k) {
  return {{layout.buffer_x(k), layout.buffer_y(k), {}, 0, {}}, 0, {}};
}

}  // namespace

Ledger::Ledger(const Subject& subject) : layout_(layout_of(subject)) {
  for (std::size_t k = 0; k < layout_.classes(); ++k) classes_.push_back(empty_class(layout_, k));
  reset();
}

void Ledger::reset() {
  for (; touched_ != 0; touched_ &= touched_ - 1) {
    for (auto k = static_cast<std::size_t>(std::countr_zero(touched_)); k < classes_.size(); k += 64)
      classes_[k] = empty_class(layout_, k);
  }
  latest_ = {};
  now_ = {};
  now_.shelves[index(Shelf::b0)].edge = now_.shelves[index(Shelf::p3)].edge = layout_.b0_start();
  now_.shelves[index(Shelf::p4)].edge = layout_.p4_start();
  now_.corner = side();
  outdated_ = true;
}

void Ledger::record(const Step& step) {
  latest_.side = step.piece().width;
  latest_.group = group_of(latest_.side, side());
  latest_.strip = {};
  latest_.closed = closings_of(step);
  now_.closed.b0 |= latest_.closed.b0;
  now_.closed.bottom_to_strips |= latest_.closed.bottom_to_strips;
  now_.closed.bottom_to_mediums |= latest_.closed.bottom_to_mediums;

  if (latest_.group == group::very_small) {
    record_very_small(step);
    return;
  }
  latest_.closed.column = false;
  if (latest_.group == group::small) {
    now_.small_area += squared(latest_.side);
    record_strip(step, latest_.side).small_squares += squared(latest_.side);
  } else {
    record_big(step);
  }
  outdated_ = true;
}

void Ledger::record_very_small(const Step& step) {
  const std::size_t k = latest_.size_class = layout_.size_class(latest_.side);
  const Length width = layout_.height(k);
  ClassBook& book = classes_[k];
  touched_ |= std::uint64_t{1} << k % 64;
  if (latest_.closed.column) {
    latest_.closed_column = book.open;
    book.closed_area += book.open.area;
    ++book.closed_columns;
    book.open = {step.at.x + latest_.side - width, step.at.y, {}, 0, {}};
    record_strip(step, width).column_widths += width;
  }
  book.open.used = step.at.y + latest_.side - book.open.y;
  book.open.area += squared(latest_.side);
  ++book.open.squares;
  now_.small_area += squared(latest_.side);

  if (latest_.closed.column) {
    outdated_ = true;
  } else if (!outdated_ && width > widest_strip_) {
    foresee_column_refusals();
  }
}

ShelfBook& Ledger::record_strip(const Step& step, Length width) {
  const Shelf on = shelf_at(step.at.y, now_.closed.b0);
  ShelfBook& book = now_.shelves[index(on)];
  latest_.strip = width;
  book.edge = std::max(book.edge, step.at.x + latest_.side);
  if (on == Shelf::b0) now_.shelves[index(Shelf::p3)].edge = book.edge;
  return book;
}

void Ledger::record_big(const Step& step) {
  const Length from_right = side() - step.at.x;
  if (latest_.group == group::large) {
    now_.large = from_right;
  } else if (step.at.y < quarter()) {
    now_.bottom_mediums = std::max(now_.bottom_mediums, from_right);
    now_.bottom_medium_area += squared(latest_.side);
  } else {
    now_.top_mediums = std::max(now_.top_mediums, from_right);
    ++now_.mediums_on_top;
  }
  now_.corner = std::min(now_.corner, std::max(from_right, side() - step.at.y) - latest_.side);
}

Shelf Ledger::shelf_at(Length y, bool b0_closed) const {
  if (y < quarter() * 2) return y < quarter() ? Shelf::p1 : Shelf::p2;
  if (y >= quarter() * 3) return Shelf::p4;
  return b0_closed ? Shelf::p3 : Shelf::b0;
}

Length Ledger::gap(Shelf of) const {
  switch (of) {
    case Shelf::b0: return layout_.p3_start() - edge(of);
    case Shelf::p1:
    case Shelf::p2: return bottom_limit() - edge(of);
    case Shelf::p3:
    case Shelf::p4: return top_limit() - edge(of);
    case Shelf::bottom: return side() - now_.bottom_mediums - bottom_used();
    case Shelf::top:
      return side() - now_.top_mediums - std::max({layout_.p3_start(), edge(Shelf::p3), edge(Shelf::p4)});
    default: return {};
  }
}

void Ledger::foresee_refusals() const {
  outdated_ = false;
  const Length half = quarter() * 2;
  free_corner_ = std::min({now_.corner, gap(Shelf::top) + now_.top_mediums, side() - edge(Shelf::p2),
                           side() - std::min(edge(Shelf::p1), quarter())});
  foresee(group::large, std::max(free_corner_, half) + eps, side());

  Length medium = now_.closed.bottom_to_mediums ? Length{} : gap(Shelf::bottom);
  if (now_.large == Length{}) {
    medium = std::max(medium, gap(Shelf::top));
  } else if (now_.bottom_mediums < now_.large) {
    medium = std::min(medium, side() - now_.large);
  }
  foresee(group::medium, std::max(medium, quarter()) + eps, half);

  widest_strip_ = std::max(gap(Shelf::p3), gap(Shelf::p4));
  if (!now_.closed.bottom_to_strips)
    widest_strip_ = std::max({widest_strip_, gap(Shelf::p1), gap(Shelf::p2)});
  foresee(group::small, std::max(widest_strip_, eighth()) + eps, quarter());
  foresee_column_refusals();
}

// A very small square is refused when its column is too full for it and no shelf takes a new one.
void Ledger::foresee_column_refusals() const {
  Length least = eighth() + eps;
  for (std::size_t k = 1; k < layout_.classes() && layout_.height(k) > widest_strip_; ++k) {
    const Length overflows = std::max(column_gap(k), layout_.height(k + 1)) + eps;
    if (overflows <= layout_.height(k)) least = overflows;
  }
  foresee(group::very_small, least, eighth());
}

void Ledger::foresee(Groups group, Length side, Length greatest) const {
  cheapest_[static_cast<std::size_t>(std::countr_zero(group))] = side;
  refusable_ = side <= greatest ? refusable_ | group : refusable_ & ~group;
}

}  // namespace squarecheck::brubach
