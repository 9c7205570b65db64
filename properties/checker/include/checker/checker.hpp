// The independent judge of placements. It sees plain boxes and knows nothing of any packer.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace squarecheck::checker {

struct Box {
  std::int64_t x = 0;
  std::int64_t y = 0;
  std::int64_t width = 0;
  std::int64_t height = 0;

  friend auto operator<=>(const Box&, const Box&) = default;
};

/// `border` and `padding` are for a box that is inside and overlaps nothing, but keeps too little distance.
enum class FaultKind : std::uint8_t { empty, outside, overlap, border, padding, misaligned, reserved };

struct Fault {
  FaultKind kind = FaultKind::empty;
  std::size_t index = 0;  ///< The box at fault.
  std::size_t other = 0;  ///< For an overlap or a padding: the earliest box that it meets.
  Box shared;             ///< For an overlap: the region that they share. Or else the reserved one.

  friend bool operator==(const Fault&, const Fault&) = default;
};

/// The first box that has no area, leaves the container, or shares an inner point with an earlier box.
/// Boxes may touch, and any 64-bit values are allowed. Takes O(n log n) time on every layout.
std::optional<Fault> first_fault(std::span<const Box> boxes, std::int64_t width, std::int64_t height);

/// Each length is from 0 to 2^60, unless there are no stays, no padding, no border and no aliases.
struct Sheet {
  std::int64_t width = 0;
  std::int64_t height = 0;
  std::int64_t padding = 0;  ///< Two boxes must be this far apart along x or along y.
  std::int64_t border = 0;
  bool aliases = false;             ///< Identical boxes do not overlap.
  std::int64_t align = 1;           ///< Each box's x must be a multiple of this,
  std::int64_t align_y = align;     ///< and its y of this.
  std::span<const Box> reserved{};  ///< No box may share an inner point with these.
};

/// The first box that is at fault whatever the others are.
std::optional<Fault> first_own_fault(std::span<const Box> boxes, const Sheet& sheet);

/// Where a box lies, and for how long.
struct Stay {
  std::uint32_t page = 0;
  std::size_t until = ~std::size_t{0};  ///< It is gone when the box with this index comes.
};

/// The same for boxes that come and go on pages. `stays` has one entry for each box, or none. Where boxes go,
/// an R-tree finds each one's neighbours.
std::optional<Fault> first_fault(std::span<const Box> boxes, std::span<const Stay> stays, const Sheet& sheet);

/// False if either has no area.
bool is_within(const Box& box, const Box& bounds);

struct Overlaps {
  /// The later and the earlier box of each pair that shares an inner point, in rising order.
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  bool more = false;  ///< Some were left out.
};

/// The first `most` overlaps among boxes whose edges all fit 64 bits. Those without area meet nothing. If
/// `really` is given, only the pairs count for which it is true.
Overlaps overlaps(std::span<const Box> boxes, std::size_t most,
                  const std::function<bool(std::size_t later, std::size_t earlier)>& really = nullptr);

/// x and y of three corners, each within 2^29 of zero.
using Triangle = std::array<std::array<std::int64_t, 2>, 3>;

/// As `overlaps`, for boxes that each have a mesh: a pair counts if its boxes share an inner point, and two
/// of its triangles do. The time grows about linearly, unless very many triangles of one mesh cover one
/// point.
Overlaps mesh_overlaps(std::span<const Box> boxes, std::span<const std::span<const Triangle>> meshes,
                       std::size_t most);

}  // namespace squarecheck::checker
