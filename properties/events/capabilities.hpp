// What a packer is sent, what it may answer, and how far apart it must keep things.
#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "properties/support/size.hpp"

namespace squarecheck {

/// No sheet in the rectangle protocol is longer, so that the areas of all its pages add up within 128 bits.
inline constexpr Length longest_outside_side{std::int64_t{1} << 40U};

struct Capabilities {
  bool rectangles = false;
  bool rotate = false;
  bool free = false;
  bool pages = false;
  bool batch = false;
  bool aliases = false;  ///< Identical pieces may share one place.
  Length padding{};
  Length border{};
  std::optional<std::pair<Length, Length>> sides{};  ///< The least and the greatest that are sent.
  std::vector<Size> like{};                          ///< If there are any, the only sizes sent. Sorted.

  [[nodiscard]] bool can_more() const { return rotate || free || pages || batch; }
  [[nodiscard]] bool limits_sizes() const { return sides || !like.empty(); }
  [[nodiscard]] bool allows(Size piece) const;
  /// The allowed size that is most like this one.
  [[nodiscard]] Size nearest(Size piece) const;
  /// The largest piece that a sheet owes a place: within its border, with a padding on every side.
  [[nodiscard]] Size room(Size sheet) const { return sheet.grown((border + padding) * -2); }

  [[nodiscard]] bool allows_sheet(Size sheet) const { return room(sheet).shorter() >= eps; }
  /// Whether an empty sheet has room for the piece, rotated if need be.
  [[nodiscard]] bool owes_a_place(Size piece, Size sheet) const {
    return piece.shorter() >= eps &&
           (room(sheet).holds(piece) || (rotate && room(sheet).holds(piece.rotated())));
  }

  friend bool operator==(const Capabilities&, const Capabilities&) = default;
};

/// The words of `--can`.
inline constexpr std::array<std::pair<std::string_view, bool Capabilities::*>, 4> abilities{
    {{"turn", &Capabilities::rotate},
     {"free", &Capabilities::free},
     {"pages", &Capabilities::pages},
     {"batch", &Capabilities::batch}}};

}  // namespace squarecheck
