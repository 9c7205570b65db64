// Two earlier packers that Brubach's paper compares itself with.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "squarecheck/length.hpp"
#include "squarecheck/placement.hpp"

namespace squarecheck {

/// An online packer with the bound 5/16. The bound and the idea are Januszewski and Lassak's; the layout is
/// a reconstruction. Each square takes a whole brick, a rectangle of ratio sqrt 2 that halves into two more.
class Bricks {
 public:
  /// Throws std::invalid_argument if the container is under 8 grid units.
  explicit Bricks(Length container = unit_side);

  /// A refusal leaves the packer as it was.
  Placement place(Length side);

  /// Empties the container.
  void reset();

 private:
  struct Brick {
    std::size_t level;
    Length x, y;
    bool lying;  // Its longer side runs along x.
  };

  std::vector<Length> widths_;  // A brick of level k measures widths_[k] by widths_[k + 1].
  std::vector<Brick> free_;
};

/// Moon and Moser's offline packer, with the bound 1/2: rows of squares by falling side.
/// Gives the placements in the order of `sides`, or nothing if it refuses the sequence.
std::optional<std::vector<Placement>> moon_moser(Length container, std::span<const Length> sides);

}  // namespace squarecheck
