// The rules of docs/paper/algorithm.md once more, in plain numbers. It shares no code with the engine, not
// even the layout, so that a mistake there shows as a difference.
#pragma once

#include <array>
#include <cstdint>

#include <optional>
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
  /// Nothing for a refusal.
  std::optional<Answer> place(Int side);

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

  std::optional<Answer> very_small(Int side);
  std::optional<Answer> strip(Int width);
  std::optional<Answer> medium(Int side);
  std::optional<Answer> large(Int side);
  [[nodiscard]] bool meets_a_big_square(const Square& a) const;

  Int w_;
  Int top_rule_;
  std::vector<Int> h_;  // Ends with a zero.
  Int b0_start_ = 0, b0_end_ = 0, p4_start_ = 0;
  std::vector<Column> buffers_;

  State at_{};

  std::vector<Column> columns_;
  std::vector<Square> big_squares_;
};

}  // namespace squarecheck::brubach
