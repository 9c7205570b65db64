// One page's boxes as the checker takes them, whether or not their numbers fit a 64-bit grid.
#pragma once

#include <array>
#include <span>

#include "cli/input/atlases/placements.hpp"
#include "engine/text/exact.hpp"

namespace squarecheck::cli {

/// x, y, width and height, in the user's unit.
using ExactBox = std::array<Exact, 4>;

ExactBox exact_box(const Placements& placements, std::size_t index);

struct Distances {
  Exact tolerance;  ///< Faults up to this deep are forgiven.
  Exact padding;
  Exact border;
};

/// Each box has grown by the padding, and so have the bounds. So boxes meet exactly if they are too close,
/// and one is within its bounds exactly if it was.
struct PageGeometry {
  /// `members` are the page's boxes, or none for all. Throws InputError if the fractions have no usable
  /// common unit.
  PageGeometry(const Placements& placements, const Page& page, std::span<const std::size_t> members,
               const Distances& distances, std::size_t most_faults);

  /// Those that cover nothing have no area.
  [[nodiscard]] std::span<const checker::Box> boxes() const {
    return changed_.empty() ? unchanged_ : changed_;
  }
  void leave_out(std::size_t member);

  /// By member: those with a negative side, outside the sheet or inside its border.
  std::vector<std::pair<std::size_t, checker::FaultKind>> own_faults;

 private:
  void on_grid(const Placements& placements, const Page& page, std::span<const std::size_t> members,
               std::int64_t padding, std::int64_t border);
  void by_ranks(const Placements& placements, const Page& page, std::span<const std::size_t> members,
                const Distances& distances);

  std::size_t most_faults_;
  std::span<const checker::Box> unchanged_;
  std::vector<checker::Box> changed_;
};

}  // namespace squarecheck::cli
