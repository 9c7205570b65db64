#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace squarecheck {

/// The size of a piece or of a sheet.
struct Extent {
  std::int64_t width = 0;
  std::int64_t height = 0;

  friend bool operator==(const Extent&, const Extent&) = default;
};

/// A placed piece, by its corner nearest the origin.
struct Rect {
  std::int64_t x, y, width, height;

  friend bool operator==(const Rect&, const Rect&) = default;
};

/// What a packer did of its own accord while it placed the latest piece. Each call of `place` gives its piece
/// the next number, from 0.
template <class Answer>
struct Notices {
  std::optional<Extent> grown{};
  std::vector<std::pair<std::size_t, Answer>> moved{};
  std::vector<std::size_t> evicted{};
};

}  // namespace squarecheck
