// What a picture of a packing shows. Its numbers are doubles: a picture decides nothing.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "properties/size_group.hpp"

namespace squarecheck::cli {

/// As shares of the container's longer side, with y upward.
struct Rect {
  double x = 0, y = 0, width = 0, height = 0;
};

struct Tile {
  Rect rect;
  Groups group = group::small;
  std::size_t size_class = 0;  ///< Of a very small square, where the packer has classes.
};

struct Outline {
  enum class Kind : std::uint8_t { shelf, buffer, column, fault, free_spot };
  Kind kind = Kind::shelf;
  Rect rect;
  std::string label;
  std::size_t step = 0;  ///< How many squares have been sent when it first shows.
};

struct Scene {
  Rect container{0, 0, 1, 1};
  std::vector<Tile> tiles;  ///< In the order that they were placed.
  std::function<std::string(std::size_t tile)> tile_title;
  std::vector<Outline> outlines;
  std::optional<double> refused_side;
  std::string title;
  std::vector<std::string> caption;
};

/// The SVG element. With `stepped`, each shape says in `data-step` when it first shows, and the words below
/// the picture are left out.
std::string svg_text(const Scene& scene, bool stepped = false);

}  // namespace squarecheck::cli
