// The claims' own account of a packing of rectangles, worked out from the placed boxes. It takes only the
// types of lengths and answers from the engine.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "engine/base/size_group.hpp"
#include "engine/events/event.hpp"
#include "properties/subject/subject.hpp"

namespace squarecheck::rectangles {

/// The greatest length of each class, from the small pieces down.
std::vector<Length> class_lengths(const Subject& subject);

class Ledger {
 public:
  struct Place {
    Length x, y;
    Size covers;
    std::array<bool, 4> closed{};  ///< Only the first is ever set: it opens a new column.
  };

  explicit Ledger(const Subject& subject);
  void reset();

  /// Where the rules put this piece next, if anywhere.
  [[nodiscard]] std::optional<Place> due(Size piece) const;
  /// Enters a piece that lies inside the container.
  void record(const Step& step);

  [[nodiscard]] Length side() const { return side_; }
  /// S: the area of the small and very small pieces.
  [[nodiscard]] Area small_area() const { return small_area_; }
  /// M
  [[nodiscard]] Area medium_area() const { return medium_area_; }
  /// T: the width of all strips.
  [[nodiscard]] Length strips() const { return strips_; }
  [[nodiscard]] Length side_lane() const { return side_lane_; }
  /// Counted from the side lane.
  [[nodiscard]] Length used(std::size_t lane) const { return end_[lane] - quarter_; }
  [[nodiscard]] Length lanes_end() const { return std::ranges::max(end_); }

  /// The class of a piece up to a quarter of the container, and the width of the strip that it would bring.
  [[nodiscard]] std::size_t size_class(Size piece) const;
  [[nodiscard]] Length strip_width(Size piece) const {
    return size_class(piece) == 0 ? piece.shorter() : lengths_[size_class(piece)];
  }

  /// The greatest thickness that each place still takes.
  [[nodiscard]] Length column_gap(std::size_t k) const { return columns_[k].gap; }
  [[nodiscard]] Length side_lane_gap() const { return right_ < quarter_ ? Length{} : side_ - side_lane_; }
  [[nodiscard]] Length lane_gap() const { return right_ - std::ranges::min(end_); }
  [[nodiscard]] Length room_for_medium() const { return right_ - std::min(half_end(0), half_end(2)); }
  [[nodiscard]] Length room_for_large() const {
    return strips_ == Length{} && medium_area_ == Area{} ? right_ : right_ - lanes_end();
  }
  /// By how much the upper half's shorter lane is ahead of the lower half.
  [[nodiscard]] Length upper_lead() const { return std::min(end_[2], end_[3]) - half_end(0); }

  /// The piece of least area in `groups` that the rules would refuse next, or an empty one if there is none.
  [[nodiscard]] Size cheapest_refused(Groups groups) const;

 private:
  struct OpenColumn {
    Length x, y;  // Where its next piece goes.
    Length gap;
  };

  [[nodiscard]] Length half_end(std::size_t lane) const { return std::max(end_[lane], end_[lane + 1]); }
  [[nodiscard]] bool is_within(Length lead, int thousandths) const;
  [[nodiscard]] std::optional<Place> due_strip(Length width, Length length) const;
  [[nodiscard]] std::optional<Place> due_in_column(Size flat) const;
  void record_strip(const Step& step);

  Length side_, quarter_;
  std::vector<Length> lengths_;
  std::vector<OpenColumn> columns_;
  std::array<Length, 4> end_{};
  Length side_lane_, right_, strips_;
  Area small_area_, medium_area_;
};

}  // namespace squarecheck::rectangles
