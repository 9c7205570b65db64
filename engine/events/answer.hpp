// What a packer says about an event.
#pragma once

#include <algorithm>
#include <array>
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

/// Something that it did of its own accord, before it placed a piece.
struct Notice {
  enum Kind : std::uint8_t { grown, moved, evicted };
  static constexpr std::array words{"grown", "moved", "evicted"};

  Kind kind = grown;
  std::size_t piece = 0;  ///< That it moved or evicted,
  Answer answer{};        ///< and where a moved one is now.
  Size sheet{};           ///< As it has grown.

  friend bool operator==(const Notice&, const Notice&) = default;
};

/// All that it says about one event.
struct Reply : Answer {
  std::vector<Notice> notices{};
  std::vector<Answer>
      moved{};  ///< For an event that moves pieces: one for each piece in place, by rising number.

  [[nodiscard]] bool evicts() const {
    return std::any_of(notices.begin(), notices.end(),
                       [](const Notice& one) { return one.kind == Notice::evicted; });
  }
  /// A packer that evicts has found no room for the piece either.
  [[nodiscard]] bool turned_away() const { return Answer::turned_away() || evicts(); }

  friend bool operator==(const Reply&, const Reply&) = default;
};

}  // namespace squarecheck
