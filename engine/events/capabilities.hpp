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

struct Capabilities {
  bool rectangles = false;
  bool rotate = false;
  bool free = false;
  bool pages = false;
  bool batch = false;
  bool grow = false;
  bool clear = false;
  bool repack = false;
  bool aliases = false;  ///< Identical pieces may share one place.
  Length padding{};
  Length border{};
  Length align = eps;             ///< Corners are multiples of this, and sides may be rounded up to one.
  std::optional<Range> sides{};   ///< Of the pieces that are sent.
  std::vector<Size> like{};       ///< If there are any, the only sizes sent. Sorted.
  std::optional<Range> sheets{};  ///< Of the sides of new and of grown sheets.

  /// Whether it has any of the `abilities`.
  [[nodiscard]] bool can_more() const;
  [[nodiscard]] bool limits_sizes() const { return sides || !like.empty(); }
  [[nodiscard]] bool allows(Size piece) const;
  /// The allowed size that is most like this one.
  [[nodiscard]] Size nearest(Size piece) const;

  [[nodiscard]] Length aligned_up(Length length) const {
    return (length + align - eps) / align.units * align.units;
  }
  [[nodiscard]] Size aligned_down(Size size) const {
    return {size.width / align.units * align.units, size.height / align.units * align.units};
  }
  /// The distance from the sheet's edge beyond which a piece is owed a place: the border and a padding.
  [[nodiscard]] Length inset() const { return aligned_up(border) + aligned_up(padding); }
  /// The largest piece that a sheet owes a place.
  [[nodiscard]] Size room(Size sheet) const { return aligned_down(sheet).grown(inset() * -2); }
  /// The sides of the sheets that may be sent. Each of those has some room.
  [[nodiscard]] Range sheet_sides() const;
  /// Whether an empty sheet has room for the piece, rotated if need be.
  [[nodiscard]] bool owes_a_place(Size piece, Size sheet) const;

  friend bool operator==(const Capabilities&, const Capabilities&) = default;
};

/// The words of `--can`, as stored files have them. `rotate` is read as `turn`.
inline constexpr std::array<std::pair<std::string_view, bool Capabilities::*>, 7> abilities{
    {{"turn", &Capabilities::rotate},
     {"free", &Capabilities::free},
     {"pages", &Capabilities::pages},
     {"batch", &Capabilities::batch},
     {"grow", &Capabilities::grow},
     {"clear", &Capabilities::clear},
     {"repack", &Capabilities::repack}}};

}  // namespace squarecheck
