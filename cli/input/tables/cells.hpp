#pragma once

#include <cstddef>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace squarecheck::cli {

/// The cells of one row of a CSV file, trimmed and unquoted. It keeps its memory from row to row.
class Cells {
 public:
  /// A space as the delimiter stands for any run of blanks. False if the row ends inside quotes.
  /// Throws BadValue if there are too many cells.
  bool split(std::string_view row, char delimiter);

  [[nodiscard]] std::size_t size() const { return cells_.size(); }
  /// Valid while the row is, and until the next split.
  [[nodiscard]] std::string_view operator[](std::size_t i) const { return cells_[i]; }

 private:
  std::vector<std::string_view> cells_;
  std::deque<std::string> unquoted_;
};

}  // namespace squarecheck::cli
