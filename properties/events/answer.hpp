// What a packer says about an event.
#pragma once

#include <vector>

#include "properties/support/size.hpp"
#include "squarecheck/placement.hpp"

namespace squarecheck {

/// Where one piece goes.
struct Answer {
  Placement at{};
  std::uint32_t page = 0;
  bool rotated = false;

  [[nodiscard]] bool refused() const { return !at; }
  /// The room that a piece of this size takes up there.
  [[nodiscard]] Size room_for(Size piece) const { return rotated ? piece.rotated() : piece; }

  friend bool operator==(const Answer&, const Answer&) = default;
};

/// All that it says about one event.
struct Reply : Answer {
  friend bool operator==(const Reply&, const Reply&) = default;
};

}  // namespace squarecheck
