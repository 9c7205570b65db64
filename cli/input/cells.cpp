#include "cli/input/cells.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cli/input/error.hpp"
#include "cli/input/limits.hpp"
#include "cli/input/text.hpp"

namespace squarecheck::cli {
namespace {

// Moves a quoted stretch from the start of `row` into `cell`. False if it is never closed.
bool take_quoted(std::string_view& row, std::string& cell) {
  for (bool first = true; row.starts_with('"'); first = false) {
    const std::size_t close = row.find('"', 1);
    if (close == std::string_view::npos) return false;
    if (!first) cell += '"';
    cell += row.substr(1, close - 1);
    row.remove_prefix(close + 1);
  }
  cell = std::string(trimmed(cell));
  return true;
}

}  // namespace

bool Cells::split(std::string_view row, char delimiter) {
  if (delimiter == ' ') row = trimmed(row);
  for (size_ = 0;; row.remove_prefix(1)) {
    if (size_ == limits::columns)
      throw BadValue(fmt::format("the row has more than {} columns", limits::columns));
    if (size_ == cells_.size()) cells_.emplace_back();
    std::string& cell = cells_[size_++];
    cell.clear();
    while (!row.empty() && is_blank(row.front()) && (delimiter == ' ' || row.front() != delimiter))
      row.remove_prefix(1);
    if (!take_quoted(row, cell)) return false;
    const std::size_t end = delimiter == ' ' ? row.find_first_of(" \t") : row.find(delimiter);
    cell += trimmed(row.substr(0, end));
    if (end == std::string_view::npos) return true;
    row.remove_prefix(end);
  }
}

}  // namespace squarecheck::cli
