// What the checker is tested against: every pair, by plain comparisons of 128-bit numbers.
#pragma once

#include <algorithm>

#include "checker/checker.hpp"
#include "squarecheck/length.hpp"

namespace squarecheck {

inline std::optional<checker::Fault> plain_first_fault(std::span<const checker::Box> boxes,
                                                       std::int64_t width, std::int64_t height) {
  using checker::Fault;
  using checker::FaultKind;
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    const checker::Box& a = boxes[i];
    if (a.width <= 0 || a.height <= 0) return Fault{FaultKind::empty, i, 0, {}};
    if (a.x < 0 || a.y < 0 || Int128{a.x} + a.width > width || Int128{a.y} + a.height > height) {
      return Fault{FaultKind::outside, i, 0, {}};
    }
    for (std::size_t j = 0; j < i; ++j) {
      const checker::Box& b = boxes[j];
      const std::int64_t x = std::max(a.x, b.x);
      const std::int64_t y = std::max(a.y, b.y);
      const checker::Box shared{x, y, std::min(a.x + a.width, b.x + b.width) - x,
                                std::min(a.y + a.height, b.y + b.height) - y};
      if (shared.width > 0 && shared.height > 0) return Fault{FaultKind::overlap, i, j, shared};
    }
  }
  return std::nullopt;
}

}  // namespace squarecheck
