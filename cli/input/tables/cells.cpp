#include "cli/input/tables/cells.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "engine/text/error.hpp"
#include "engine/text/limits.hpp"
#include "engine/text/text.hpp"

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
  cells_.clear();
  unquoted_.clear();
  for (;; row.remove_prefix(1)) {
    if (cells_.size() == limits::columns)
      throw BadValue(fmt::format("the row has more than {} columns", limits::columns));
    while (!row.empty() && is_blank(row.front()) && (delimiter == ' ' || row.front() != delimiter))
      row.remove_prefix(1);
    const bool quoted = row.starts_with('"');
    if (quoted && !take_quoted(row, unquoted_.emplace_back())) return false;
    const std::size_t end = delimiter == ' ' ? row.find_first_of(" \t") : row.find(delimiter);
    cells_.push_back(trimmed(row.substr(0, end)));
    if (quoted) cells_.back() = unquoted_.back() += cells_.back();
    if (end == std::string_view::npos) return true;
    row.remove_prefix(end);
  }
}

}  // namespace squarecheck::cli
