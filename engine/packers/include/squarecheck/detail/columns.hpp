// Not part of the interface: what the shelf packers keep about very small squares.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <span>

#include "squarecheck/placement.hpp"

namespace squarecheck::detail {

/// What rules over the length type L keep a shelf in.
template <class L>
struct ShelfType {
  using Type = Shelf;
};

/// The open column of a class. It is generic only so that a proof can run the rules on symbols.
template <class L>
struct Column {
  L x, y;  // Its lower left corner.
  L used;
  typename ShelfType<L>::Type shelf;
};

/// Class k holds the sides above its successor's height, up to its own.
class SizeClasses {
 public:
  static constexpr std::size_t most = 192;

  SizeClasses() = default;
  /// Each height is a ratio of the one before, rounded down. The ratios lie from 0.4 to 0.8, and the last one
  /// repeats.
  SizeClasses(Length first_height, std::span<const Ratio> ratios);

  [[nodiscard]] std::size_t count() const { return count_; }
  /// For k up to `count()`, where it is zero.
  [[nodiscard]] Length height(std::size_t k) const { return heights_[k]; }
  /// The class of a side from one grid unit to the first height.
  [[nodiscard]] std::size_t of(Length side) const {
    const std::size_t k = first_class_[bucket(side)];
    return k + static_cast<std::size_t>(side <= heights_[k + 1]);
  }

 private:
  // Sides that agree in their four leading bits differ by less than 9/8, and neighbouring class boundaries by
  // at least 5/4, so a bucket holds at most one border.
  static std::size_t bucket(Length side) {
    const auto units = static_cast<std::uint64_t>(side.units);
    const auto shift = static_cast<std::size_t>(60 - std::countl_zero(units | 8U));
    return shift * 8 + (units >> shift);
  }

  std::size_t count_ = 0;
  std::array<Length, most + 1> heights_{};
  std::array<std::uint8_t, 512> first_class_{};
};

}  // namespace squarecheck::detail
