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
  [[nodiscard]] constexpr Length longer() const { return std::max(width, height); }
  [[nodiscard]] constexpr Length shorter() const { return std::min(width, height); }
  [[nodiscard]] constexpr Length along(bool upward) const { return upward ? height : width; }
  [[nodiscard]] constexpr bool holds(Size other) const {
    return other.width <= width && other.height <= height;
  }
  [[nodiscard]] constexpr Size grown(Length by) const { return {width + by, height + by}; }

  friend constexpr auto operator<=>(const Size&, const Size&) = default;
};

}  // namespace squarecheck
