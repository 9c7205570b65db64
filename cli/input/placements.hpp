// Reads anybody's placements: a table, a JSON list or a sprite sheet's JSON.
#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "checker/checker.hpp"
#include "cli/input/row.hpp"
#include "cli/input/source.hpp"
#include "properties/units.hpp"

namespace squarecheck::cli {

/// A container that need not be square, on the grid of `units`.
struct Sheet {
  Units units;
  Length width = unit_side;
  Length height = unit_side;
};

/// `W` or `WxH`. Throws BadValue.
Sheet parse_sheet(std::string_view text, bool pixels);

struct Placements {
  Sheet sheet;
  bool sheet_is_known = false;  ///< From the user or the file. If not, it is the unit square.
  bool is_sprite_sheet = false;
  std::vector<checker::Box> boxes;  ///< Rounded down to the grid, and clamped.
  /// The x, y, width and height, as written, of each box that this changed.
  std::map<std::size_t, std::array<std::string, 4>> off_grid;
  std::vector<std::uint64_t> lines;
  std::vector<std::string> names;  ///< May be shorter than `boxes`.

  /// Throws BadValue.
  void add(const Row& row);
  [[nodiscard]] std::string_view name(std::size_t index) const {
    return index < names.size() ? std::string_view(names[index]) : "";
  }
};

/// Without a `sheet`, the file's own size is used if it gives one. Throws InputError.
Placements read_placements(Source& source, const std::optional<Sheet>& sheet);

}  // namespace squarecheck::cli
