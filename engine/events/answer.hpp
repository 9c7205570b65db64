// What a packer says about an event.
#pragma once

#include <vector>

#include "engine/base/size.hpp"
#include "squarecheck/placement.hpp"

namespace squarecheck {

/// Where one piece goes.
struct Answer {
  Placement at{};
  std::uint32_t page = 0;
  bool rotated = false;
  Size held{};  ///< The room that the packer says it holds for the piece, as it lies, if it says so.

  [[nodiscard]] bool refused() const { return !at; }
  /// From the first page.
  [[nodiscard]] bool turned_away() const { return refused() || page > 0; }
  [[nodiscard]] Size as_it_lies(Size piece) const { return rotated ? piece.rotated() : piece; }
  /// The room that a piece of this size takes up there.
  [[nodiscard]] Size room_for(Size piece) const { return as_it_lies(piece).at_least(held); }
  [[nodiscard]] bool holds_too_little_for(Size piece) const {
    return held != Size{} && !held.holds(as_it_lies(piece));
  }

  friend bool operator==(const Answer&, const Answer&) = default;
};

/// All that it says about one event.
struct Reply : Answer {
  std::vector<Answer>
      moved{};  ///< For an event that moves pieces: one for each piece in place, by rising number.

  friend bool operator==(const Reply&, const Reply&) = default;
};

}  // namespace squarecheck
