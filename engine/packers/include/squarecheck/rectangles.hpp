// A packer of rectangles that may rotate them, with a proved bound. docs/paper/rectangles.md has its rules
// and its proof.
#pragma once

#include <array>
#include <memory>

#include "squarecheck/detail/columns.hpp"
#include "squarecheck/detail/threshold.hpp"
#include "squarecheck/placement.hpp"

namespace squarecheck {

struct RectanglePlacement : Placement {
  bool rotated = false;  ///< It lies with its width and its height exchanged.

  friend constexpr bool operator==(const RectanglePlacement&, const RectanglePlacement&) = default;
};

namespace detail {

/// Not part of the interface: generic only so that the proof can run the rules on symbols.
template <class L>
struct RectanglePlan {
  L side;
  std::array<L, 4> floor;  // Of each lane, from the bottom up.
  Threshold<L> upper_lead;
  Threshold<L> lower_lead;
};

template <class L>
struct RectangleFrontier {
  L side_lane;            // How high it is filled.
  std::array<L, 4> left;  // Where the contents of each lane end.
  L right;                // Where the large pieces begin.
};

}  // namespace detail

/// Places rectangles one at a time, in constant time and without allocating. It uses the largest square
/// within the container whose side is a multiple of 4: `side()`. It refuses nothing that fits that square
/// until the total area passes `guarantee` of it. Copies are cheap and independent.
class Rectangles {
 public:
  static constexpr Ratio guarantee{Ratio::one / 1000 * 295};
  /// Pieces fall into classes by their longer side. Each class is this share as long as the one before,
  /// beginning with a quarter of the side. The last share repeats.
  static constexpr std::array<Ratio, 6> class_ratios{Ratio::percent(48),
                                                     Ratio::percent(75),
                                                     Ratio{Ratio::one / 1000 * 618},
                                                     Ratio{Ratio::one / 1000 * 547},
                                                     Ratio{Ratio::one / 1000 * 512},
                                                     Ratio{Ratio::one / 1000 * 496}};
  /// How far each half may be ahead of the other, as a share of the side, and still get the pieces that
  /// belong in it.
  static constexpr Ratio upper_lead{Ratio::one / 1000 * 66};
  static constexpr Ratio lower_lead{Ratio::one / 1000 * 54};

  /// Throws std::invalid_argument if the container is shorter than 4 grid units.
  explicit Rectangles(Length container = unit_side);

  /// A refusal leaves the packer as it was.
  RectanglePlacement place(Length width, Length height);
  /// The same, and also tells whether the piece began a new column.
  RectanglePlacement place(Length width, Length height, bool& new_column) {
    const RectanglePlacement result = place(width, height);
    new_column = new_column_;
    return result;
  }

  /// Empties the container.
  void reset();

  [[nodiscard]] Length side() const { return plan_.side; }

 private:
  detail::RectanglePlan<Length> plan_{};
  std::shared_ptr<const detail::SizeClasses> classes_;
  detail::RectangleFrontier<Length> frontier_{};
  bool new_column_ = false;                           // Of the latest piece.
  std::array<detail::Column<Length>, 80> columns_{};  // No grid has more classes.
};

}  // namespace squarecheck
