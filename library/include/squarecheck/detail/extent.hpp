#pragma once

#include <cstdint>

namespace squarecheck {

/// The size of a piece or of a sheet.
struct Extent {
  std::int64_t width = 0;
  std::int64_t height = 0;

  friend bool operator==(const Extent&, const Extent&) = default;
};

}  // namespace squarecheck
