// What a picture of one page shows. Its numbers are doubles: a picture decides nothing.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace squarecheck::cli {

/// As shares of the page's longer side.
struct Rect {
  double x = 0, y = 0, width = 0, height = 0;
};

struct Tile {
  Rect rect;
  std::size_t colour = 0;  ///< An index into the scene's `colours`.
  std::size_t step = 0;    ///< How many events have been sent when it first shows,
  std::size_t gone = 0;    ///< and when it is freed, if ever.
};

struct Outline {
  enum class Kind : std::uint8_t { shelf, reserve, column, fault, free_spot };
  Kind kind = Kind::shelf;
  Rect rect;
  std::string label;
  std::size_t step = 0;
};

struct Scene {
  Rect container{0, 0, 1, 1};
  bool y_down = false;
  std::vector<Tile> tiles;  ///< In the order that they were placed.
  std::function<std::string(std::size_t tile)> tile_title;
  std::function<std::string(std::size_t tile)>
      tile_name;  ///< Written on the tile, where it fits. May be null.
  std::vector<std::array<double, 6>> triangles;
  std::vector<std::string> colours{"piece"};  ///< What each stands for.
  std::vector<Outline> outlines;
  std::optional<Outline> refused;  ///< It stands beside the page.
  std::string title;
  std::vector<std::string> caption;
};

/// The SVG element, with the pages one below the other. With `stepped`, each shape says in `data-step` when
/// it first shows, and the title and caption are left out.
std::string svg_text(std::span<const Scene> pages, bool stepped = false);

}  // namespace squarecheck::cli
