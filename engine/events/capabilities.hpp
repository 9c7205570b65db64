// What a packer is sent, what it may answer, and how far apart it must keep things.
#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "engine/base/size.hpp"

namespace squarecheck {

/// No sheet in the rectangle protocol is longer, so that the areas of all its pages add up within 128 bits.
inline constexpr Length longest_outside_side{std::int64_t{1} << 40U};

/// The sheets that real atlases have. Sound libraries may refuse others, so those are tried later.
inline constexpr Range ordinary_sheets{{8}, {16'384}};

/// A part of a page.
struct Room {
  Length x;
  Length y;
  Size size;
  friend bool operator==(const Room&, const Room&) = default;
};

struct Capabilities {
  bool rectangles = false;
  bool rotate = false;
  bool free = false;
  bool pages = false;
  bool batch = false;
  bool grow = false;
  bool clear = false;
  bool repack = false;
  bool announce = false;  ///< It may grow the sheet, and move and evict pieces, while it places one.
  bool aliases = false;   ///< Identical pieces may share one place.
  Length padding{};
  Length border{};
  Size align = eps;               ///< Corners are multiples of this, and sides may be rounded up to one.
  std::optional<Range> sides{};   ///< Of the pieces that are sent.
  std::vector<Size> like{};       ///< If there are any, the only sizes sent. Sorted.
  std::optional<Range> sheets{};  ///< Of the sides of new and of grown sheets.

  std::vector<Room> reserved{};  ///< These are never given out.

  /// Whether it has any of the `abilities`.
  [[nodiscard]] bool can_more() const;
  [[nodiscard]] bool limits_sizes() const { return sides || !like.empty(); }
  [[nodiscard]] bool allows(Size piece) const;
  /// The allowed size that is most like this one.
  [[nodiscard]] Size nearest(Size piece) const;

  [[nodiscard]] Size aligned_up(Size size) const {
    return aligned_down({size.width + align.width - eps, size.height + align.height - eps});
  }
  [[nodiscard]] Size aligned_down(Size size) const {
    return {size.width / align.width.units * align.width.units,
            size.height / align.height.units * align.height.units};
  }
  /// The distance from the sheet's edge beyond which a piece is owed a place: the border and a padding.
  [[nodiscard]] Length inset() const { return aligned_up(border).longer() + aligned_up(padding).longer(); }
  /// The largest piece that a sheet owes a place. It needs no row and no column that has a reserved region.
  [[nodiscard]] Size room(Size sheet) const;
  /// The sides of the sheets that may be sent. Each of those has some room.
  [[nodiscard]] Range sheet_sides() const;
  /// Whether an empty sheet has room for the piece, rotated if need be.
  [[nodiscard]] bool owes_a_place(Size piece, Size sheet) const;

  friend bool operator==(const Capabilities&, const Capabilities&) = default;
};

/// The words of `--can`, as stored files have them. `rotate` is read as `turn`.
inline constexpr std::array<std::pair<std::string_view, bool Capabilities::*>, 8> abilities{
    {{"turn", &Capabilities::rotate},
     {"free", &Capabilities::free},
     {"pages", &Capabilities::pages},
     {"batch", &Capabilities::batch},
     {"grow", &Capabilities::grow},
     {"clear", &Capabilities::clear},
     {"repack", &Capabilities::repack},
     {"announce", &Capabilities::announce}}};

}  // namespace squarecheck
