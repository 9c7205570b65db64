// What a packer answers when it is sent a square.
#pragma once

#include <cstdint>
#include <string_view>

#include "squarecheck/length.hpp"

namespace squarecheck {

/// Where a shelf packer put a square. A square in a column has the shelf that the column stands on.
enum class Shelf : std::uint8_t {
  none,    ///< Refused, or placed by a packer that has no shelves.
  buffer,  ///< The buffer column b_k of the square's class.
  b0,
  p1,
  p2,
  p3,
  p4,
  bottom,  ///< A medium square on the container's floor.
  top,     ///< A medium square hanging from its ceiling.
  corner,  ///< The large square.
};

/// Why a square was not placed.
enum class Refusal : std::uint8_t {
  none,
  bad_side,
  no_room_for_small,
  no_room_for_column,
  no_room_for_medium,
  medium_meets_large,
  corner_taken,
  no_free_brick,
  full,  ///< No closer reason is known.
  no_room_in_a_lane,
};

struct Placement {
  Length x;  ///< The lower left corner, if the square was placed.
  Length y;
  Shelf shelf = Shelf::none;
  Refusal refusal = Refusal::none;

  static constexpr Placement refused(Refusal why) { return {{}, {}, Shelf::none, why}; }
  /// Whether the square was placed.
  constexpr explicit operator bool() const { return refusal == Refusal::none; }
  friend constexpr bool operator==(const Placement&, const Placement&) = default;
};

/// The enumerator's name; empty for `none`.
std::string_view name(Shelf shelf);

/// The reason, as a clause for people.
std::string_view describe(Refusal refusal);

}  // namespace squarecheck
