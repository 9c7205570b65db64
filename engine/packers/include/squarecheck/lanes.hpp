// A packer of squares in four lanes, with a higher proved bound than Brubach's 3/8. docs/paper/lanes.md has
// its rules and its proof.
#pragma once

#include <array>
#include <memory>

#include "squarecheck/detail/columns.hpp"
#include "squarecheck/detail/threshold.hpp"

namespace squarecheck {

struct LaneSettings {
  /// How far the top lanes fill before lane 1 is begun, while no big square has come. It is a share of the
  /// container's side, up to 1/2.
  Ratio park{Ratio::one / 1000 * 216};

  friend bool operator==(const LaneSettings&, const LaneSettings&) = default;
};

/// Not part of the interface: generic only so that the proof can run the rules on symbols.
namespace detail {

template <class L>
struct LanePlan {
  L side;
  std::array<L, 4> floor;  // Of each lane, from the bottom up.
  Threshold<L> park;
};

template <class L>
struct LaneFrontier {
  std::array<L, 4> left, right;  // Each lane is free between them.
  L row;                         // The left edge of the big squares that stand,
  L reach;                       // and their highest edge.
  L drop;                        // The largest side of one that hangs.
};

}  // namespace detail

/// Places squares one at a time, in constant time and without allocating. It uses the largest square within
/// the container whose side is a multiple of 8: `side()`. With the default settings it refuses nothing until
/// the total area passes `guarantee` of that square. Copies are cheap and independent.
///
/// A placement's shelf is p1 to p4 for the lanes 0 to 3, `bottom` for a big square that stands, and `top` for
/// one that hangs.
class Lanes {
 public:
  static constexpr Ratio guarantee{Ratio::one / 1000 * 418};
  /// Each size class is this share as high as the one before, beginning with a quarter of the side. The last
  /// share repeats.
  static constexpr std::array<Ratio, 5> class_ratios{Ratio::percent(50), Ratio{Ratio::one / 1000 * 708},
                                                     Ratio::percent(65), Ratio{Ratio::one / 1000 * 577},
                                                     Ratio::percent(54)};

  /// Throws std::invalid_argument if the container is shorter than 8 grid units or a setting is out of its
  /// range.
  explicit Lanes(Length container = unit_side, const LaneSettings& settings = {});

  /// A refusal leaves the packer as it was.
  Placement place(Length side);
  /// The same, and also tells whether the square began a new column.
  Placement place(Length side, bool& new_column) {
    const Placement result = place(side);
    new_column = new_column_;
    return result;
  }

  /// Empties the container.
  void reset();

  [[nodiscard]] Length side() const { return plan_.side; }

 private:
  detail::LanePlan<Length> plan_{};
  std::shared_ptr<const detail::SizeClasses> classes_;
  detail::LaneFrontier<Length> frontier_{};
  bool new_column_ = false;                           // Of the latest square.
  std::array<detail::Column<Length>, 80> columns_{};  // No grid has more classes.
};

}  // namespace squarecheck
