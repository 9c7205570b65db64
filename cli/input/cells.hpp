#pragma once

#include <cstddef>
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

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] const std::string& operator[](std::size_t i) const { return cells_[i]; }

 private:
  std::vector<std::string> cells_;
  std::size_t size_ = 0;
};

}  // namespace squarecheck::cli
