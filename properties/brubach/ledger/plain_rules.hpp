// The rules of docs/paper/algorithm.md once more, in plain numbers. It shares no code with the engine, not
// even the layout, so that a mistake there shows as a difference.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

#include <utility>
#include <vector>

namespace squarecheck::brubach {

class PlainRules {
 public:
  using Int = std::int64_t;

  struct Answer {
    Int x = 0;
    Int y = 0;
    std::array<bool, 4> closed{};  ///< Its column, b0, the bottom to strips, the bottom to mediums.
  };

  /// `settings` are r1, r2, r3 and b0, each times 10^18, and the number of the top rule.
  PlainRules(Int container, const std::vector<Int>& settings);

  void reset();
  /// Null for a refusal. The answer lasts until the next call.
  const Answer* place(Int side) {
    if (side > w_ / 8) return side <= w_ / 4 ? strip(side) : side <= w_ / 2 ? medium(side) : large(side);
    std::size_t& k = last_class_;
    while (side > h_[k]) --k;
    while (side <= h_[k + 1]) ++k;
    deepest_class_ = std::max(deepest_class_, k);
    Column& column = columns_[k];
    if (column.used + side > w_ / 4) return new_column(k, side);
    return answer(column.right - side, column.floor + std::exchange(column.used, column.used + side));
  }

 private:
  struct Square {
    Int x, y, side;
  };
  struct Column {
    Int right, floor, used;
  };
  struct State {
    Int b0, p1, p2, p3, p4;  // Where each shelf's contents end.
    Int bottom_mediums = 0, top_mediums = 0, large = 0;
    bool b0_closed = false, closed_to_strips = false, closed_to_mediums = false;
  };

  const Answer* answer(Int x, Int y, std::array<bool, 4> closed = {}) {
    answer_.x = x;
    answer_.y = y;
    answer_.closed = closed;
    return &answer_;
  }
  const Answer* new_column(std::size_t k, Int side);
  const Answer* strip(Int width);
  const Answer* medium(Int side);
  const Answer* large(Int side);
  [[nodiscard]] bool meets_a_big_square(const Square& a) const;

  Int w_;
  Int top_rule_;
  std::vector<Int> h_;  // Ends with a zero.
  Int b0_start_ = 0, b0_end_ = 0, p4_start_ = 0;
  std::vector<Column> buffers_;

  State at_{};
  Answer answer_;
  std::vector<Column> columns_;
  std::vector<Square> big_squares_;
  std::size_t last_class_ = 1;
  std::size_t deepest_class_ = 0;
};

}  // namespace squarecheck::brubach
