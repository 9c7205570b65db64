// The claims' own account of a packing by Brubach's packer.
//
// Every length and area here is worked out from the placed boxes and the closings in the trace. The packer's
// counters are not read, and neither is the shelf that it names: the ledger reads that off the coordinates.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <vector>

#include "engine/base/size_group.hpp"
#include "properties/brubach/ledger/settings.hpp"
#include "properties/subject/observer.hpp"

namespace squarecheck::brubach {

/// One of b0, p1, p2, p3 and p4.
struct ShelfBook {
  Length edge;  ///< The right edge of its contents.
  Length column_widths;
  Area small_squares;
};

struct ColumnBook {
  Length x;  ///< Its lower left corner.
  Length y;
  Length used;
  std::int64_t squares = 0;
  Area area;
};

/// One class of very small squares.
struct ClassBook {
  ColumnBook open;
  std::int64_t closed_columns = 0;
  Area closed_area;

  [[nodiscard]] Area area() const { return closed_area + open.area; }
};

/// What the latest square did.
struct Latest {
  Length side;
  Groups group = 0;
  std::size_t size_class = 0;  ///< If it is very small.
  Length strip;                ///< The width of the strip that it brought, or zero.
  Closings closed;
  ColumnBook closed_column;  ///< If `closed.column`.
};

class Ledger {
 public:
  explicit Ledger(const Subject& subject);

  void reset();
  /// Enters a square that lies inside the container.
  void record(const Step& step);

  [[nodiscard]] const Layout& layout() const { return layout_; }
  [[nodiscard]] Length side() const { return layout_.side(); }
  [[nodiscard]] Length quarter() const { return layout_.height(0); }
  [[nodiscard]] Length eighth() const { return layout_.height(1); }
  [[nodiscard]] const Latest& latest() const { return latest_; }

  /// S: the area of the small and very small squares.
  [[nodiscard]] Area small_area() const { return now_.small_area; }
  [[nodiscard]] const ShelfBook& shelf(Shelf shelf) const { return now_.shelves[index(shelf)]; }
  [[nodiscard]] Length edge(Shelf of) const { return shelf(of).edge; }
  [[nodiscard]] const ClassBook& size_class(std::size_t k) const { return classes_[k]; }
  [[nodiscard]] Length bottom_mediums() const { return now_.bottom_mediums; }
  [[nodiscard]] Area bottom_medium_area() const { return now_.bottom_medium_area; }
  [[nodiscard]] Length top_mediums() const { return now_.top_mediums; }
  [[nodiscard]] int mediums_on_top() const { return now_.mediums_on_top; }
  /// Everything that has been closed so far, columns aside.
  [[nodiscard]] const Closings& closed() const { return now_.closed; }

  /// l_u of p1 and p2.
  [[nodiscard]] Length bottom_used() const { return std::max(edge(Shelf::p1), edge(Shelf::p2)); }
  [[nodiscard]] Shelf longer_of_bottom() const {
    return edge(Shelf::p1) < edge(Shelf::p2) ? Shelf::p2 : Shelf::p1;
  }
  /// l_u of p3 and p4, each from its own start.
  [[nodiscard]] Length top_used() const {
    return std::max(edge(Shelf::p3) - layout_.p3_start(), edge(Shelf::p4) - layout_.p4_start());
  }
  [[nodiscard]] Length bottom_limit() const { return side() - std::max(now_.bottom_mediums, now_.large); }
  [[nodiscard]] Length top_limit() const { return side() - std::max(now_.top_mediums, now_.large); }

  /// The length left on b0, on one of p1 to p4, or for mediums at the bottom or the top, closed or not.
  [[nodiscard]] Length gap(Shelf of) const;
  [[nodiscard]] Length column_gap(std::size_t k) const { return quarter() - classes_[k].open.used; }
  /// The side of the largest square in the upper right corner that meets no square and nothing reserved.
  [[nodiscard]] Length free_corner() const {
    if (outdated_) foresee_refusals();
    return free_corner_;
  }
  /// The shelf that a strip standing at this height is on, given whether b0 is closed by then.
  [[nodiscard]] Shelf shelf_at(Length y, bool b0_closed) const;

  /// The least side in `groups` that the rules would refuse next, or zero if there is none.
  [[nodiscard]] Length cheapest_refused(Groups groups) const {
    if (outdated_) foresee_refusals();
    return cheapest_[static_cast<std::size_t>(std::countr_zero((groups & refusable_) | 16U))];
  }

 private:
  struct Totals {
    std::array<ShelfBook, 5> shelves;
    Area small_area;
    Area bottom_medium_area;
    Length bottom_mediums, top_mediums, large;
    Length corner;  // As far as the medium and large squares go.
    int mediums_on_top = 0;
    Closings closed;
  };

  static std::size_t index(Shelf shelf) {
    return static_cast<std::size_t>(shelf) - static_cast<std::size_t>(Shelf::b0);
  }

  void record_very_small(const Step& step);
  ShelfBook& record_strip(const Step& step, Length width);
  void record_big(const Step& step);
  void foresee_refusals() const;
  void foresee_column_refusals() const;
  void foresee(Groups group, Length side, Length greatest) const;

  Layout layout_;
  Totals now_;
  Latest latest_;
  std::vector<ClassBook> classes_;
  std::uint64_t touched_ = 0;  // A bit for each class, modulo 64, that a reset must clear.

  // Worked out when asked for, since most searches never ask.
  mutable bool outdated_ = true;
  mutable Length free_corner_;
  mutable Length widest_strip_;  // That some shelf still takes.
  mutable Groups refusable_ = 0;
  mutable std::array<Length, 5> cheapest_{};  // By group; the last stays zero.
};

}  // namespace squarecheck::brubach
