// The claims' own account of a packing in lanes, worked out from the placed boxes. It takes only the
// types of lengths and answers from the engine.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "properties/subject/subject.hpp"

namespace squarecheck::lanes {

/// The greatest side of each class, from the small squares down.
std::vector<Length> class_heights(const Subject& subject);

class Ledger {
 public:
  struct Place {
    Length x, y;
    std::array<bool, 4> closed{};  ///< Only the first is ever set: it opens a new column.
  };

  explicit Ledger(const Subject& subject);

  void reset();
  /// Where the rules put this square next, if anywhere.
  [[nodiscard]] std::optional<Place> due(Length side) const;
  /// Enters a square that lies inside the container.
  void record(const Step& step);

  [[nodiscard]] Length side() const { return side_; }
  [[nodiscard]] Length eighth() const { return side_ / 8; }
  /// Zero once a big square has come.
  [[nodiscard]] Length park() const { return limit_[1] == side_ && limit_[3] == side_ ? park_ : Length{}; }
  /// S: the area of the small and very small squares.
  [[nodiscard]] Area small_area() const { return small_area_; }
  [[nodiscard]] Length used(std::size_t lane) const { return used_[lane]; }
  [[nodiscard]] Length gap(std::size_t lane) const { return limit_[lane] - used_[lane]; }
  /// T: the width of all strips.
  [[nodiscard]] Length strips() const { return used_[0] + used_[1] + used_[2] + used_[3]; }
  [[nodiscard]] std::size_t classes() const { return heights_.size(); }
  /// The class of a side up to a quarter of the container, and the width of the strip that it would bring.
  [[nodiscard]] std::size_t size_class(Length side) const;
  [[nodiscard]] Length strip_width(Length side) const {
    return side > eighth() ? side : heights_[size_class(side)];
  }
  [[nodiscard]] Length column_gap(std::size_t k) const { return columns_[k].gap; }

  /// The largest side that has room on the floor, at the ceiling, and on lane 0, if it is big.
  [[nodiscard]] std::array<Length, 3> room_for_big() const;
  /// The least side in `groups` that the rules would refuse next, or zero if there is none.
  [[nodiscard]] Length cheapest_refused(Groups groups) const;

 private:
  struct OpenColumn {
    Length right, top;  // Of its last square.
    Length gap;
  };

  [[nodiscard]] std::optional<std::size_t> lane_for(Length width) const;

  Length side_, quarter_, park_;
  std::vector<Length> heights_;
  std::vector<OpenColumn> columns_;
  std::array<Length, 4> used_{}, limit_{};
  Length leftmost_standing_, highest_standing_, lowest_hanging_;
  Area small_area_;
};

}  // namespace squarecheck::lanes
