#pragma once

#include <algorithm>

#include "squarecheck/length.hpp"

namespace squarecheck {

/// Of a piece or of a sheet. A single length stands for a square.
struct Size {
  Length width;
  Length height;

  constexpr Size() = default;
  constexpr Size(Length side) : width(side), height(side) {}
  constexpr Size(Length across, Length up) : width(across), height(up) {}

  [[nodiscard]] constexpr Area area() const { return width * height; }
  [[nodiscard]] constexpr bool is_square() const { return width == height; }
  [[nodiscard]] constexpr Size rotated() const { return {height, width}; }
  [[nodiscard]] constexpr Length longer() const { return width < height ? height : width; }
  [[nodiscard]] constexpr Length shorter() const { return height < width ? height : width; }
  [[nodiscard]] constexpr Length along(bool upward) const { return upward ? height : width; }
  [[nodiscard]] constexpr bool holds(Size other) const {
    return other.width <= width && other.height <= height;
  }
  /// Side by side.
  [[nodiscard]] constexpr Size at_least(Size least) const {
    return {std::max(width, least.width), std::max(height, least.height)};
  }
  [[nodiscard]] constexpr Size at_most(Size most) const {
    return {std::min(width, most.width), std::min(height, most.height)};
  }
  [[nodiscard]] constexpr Size grown(Length by) const { return {width + by, height + by}; }

  friend constexpr auto operator<=>(const Size&, const Size&) = default;
};

/// The lengths from `least` to `greatest`, both included.
struct Range {
  Length least;
  Length greatest;

  [[nodiscard]] constexpr bool holds(Size size) const {
    return size.shorter() >= least && size.longer() <= greatest;
  }
  [[nodiscard]] constexpr Size nearest(Size size) const { return size.at_least(least).at_most(greatest); }
  [[nodiscard]] constexpr Range within(Range other) const {
    return {std::max(least, other.least), std::min(greatest, other.greatest)};
  }

  friend constexpr bool operator==(const Range&, const Range&) = default;
};

}  // namespace squarecheck
