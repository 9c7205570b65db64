#pragma once

#include <cstdint>

#include "squarecheck/length.hpp"

namespace squarecheck {

/// An inequality's left side minus its right, as the exact share `slack` / `scale`.
struct Margin {
  Area slack;
  Area scale;  ///< Positive: the area of the container or of a shelf.

  /// For steering a search or drawing a plot, never for a verdict.
  [[nodiscard]] double approximate() const;

  friend bool operator<(const Margin& a, const Margin& b) {
    return a.scale == b.scale ? a.slack < b.slack : is_less(a, b);
  }

 private:
  static bool is_less(const Margin& a, const Margin& b);
};

}  // namespace squarecheck
