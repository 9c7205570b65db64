// The independent judge of placements. It sees plain boxes and knows nothing of any packer.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

namespace squarecheck::checker {

struct Box {
  std::int64_t x = 0;
  std::int64_t y = 0;
  std::int64_t width = 0;
  std::int64_t height = 0;

  friend bool operator==(const Box&, const Box&) = default;
};

enum class FaultKind : std::uint8_t { empty, outside, overlap };

struct Fault {
  FaultKind kind = FaultKind::empty;
  std::size_t index = 0;  ///< The box at fault.
  std::size_t other = 0;  ///< For an overlap: the earliest box that it meets,
  Box shared;             ///< and the region that they share.

  friend bool operator==(const Fault&, const Fault&) = default;
};

/// The first box that has no area, leaves the container, or shares an inner point with an earlier box.
/// Boxes may touch, and any 64-bit values are allowed. Takes O(n log n) time on every layout.
std::optional<Fault> first_fault(std::span<const Box> boxes, std::int64_t width, std::int64_t height);

}  // namespace squarecheck::checker
