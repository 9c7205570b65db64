// The maximal free rectangles of a square sheet, and the best place among them.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace squarecheck::detail {

class FreeSpace {
 public:
  /// Each array is for x and then for y. It covers `low`, and ends before `high`.
  struct Box {
    std::array<std::int64_t, 2> low, high;

    [[nodiscard]] std::int64_t length(std::size_t axis) const { return high[axis] - low[axis]; }
  };

  explicit FreeSpace(std::int64_t side);
  void reset();

  /// The box must be free.
  void take(const Box& box);
  /// Takes the place that best short side fit gives the piece, either way round. Of that rectangle's corners
  /// it chooses the one where the least of the piece's outline is left open.
  std::optional<Box> take_best(std::int64_t width, std::int64_t height);

 private:
  using Size = std::array<std::int64_t, 2>;
  using Bits = std::uint64_t;
  using Cells = std::array<Bits, 2>;  // Some of the sheet's 64 columns, and some of its 64 rows.
  static constexpr std::size_t width_of_bits = 64;
  static constexpr std::size_t classes = 48;

  // The rectangles are kept in blocks, with a bit for each, so that a search passes over 64 at a time.
  struct Block {
    std::array<std::array<Bits, width_of_bits>, 2> in_cell{};
    std::array<std::array<Bits, classes + 1>, 2> in_class_or_above{};  // Of its width, and of its height.
  };

  [[nodiscard]] Cells cells_at(const Box& box) const;
  [[nodiscard]] std::size_t class_of(std::int64_t length) const;
  void toggle(std::size_t slot);
  void add(const Box& box);
  [[nodiscard]] std::optional<std::pair<Box, Size>> best_fit(Size piece) const;
  void gather_near(const Cells& cells);
  std::int64_t open_outline(const Box& box);
  void take_among_near(const Box& box);

  std::int64_t side_;
  int cell_shift_;
  std::vector<Box> slots_;
  std::vector<Block> blocks_;
  std::vector<std::size_t> unused_;

  // Kept only so that a placement need not allocate.
  std::vector<std::size_t> near_;
  std::vector<Box> touching_;
  std::array<std::vector<Box>, 4> parts_;
  std::vector<std::pair<std::int64_t, std::int64_t>> spans_;
};

}  // namespace squarecheck::detail
