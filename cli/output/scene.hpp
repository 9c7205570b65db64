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
  enum class Kind : std::uint8_t { shelf, reserve, column, held_room, earlier_sheet, fault, free_spot };
  Kind kind = Kind::shelf;
  Rect rect;
  std::string label;
  std::size_t step = 0;  ///< As for a tile. An earlier sheet shows as an outline once it is outgrown.
  std::size_t gone = 0;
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
  std::string heading;             ///< It stands above the page.
  std::string title;
  std::vector<std::string> caption;
};

/// A square around a fault that is too small to see, or nothing if it needs none.
std::optional<Rect> window_around(const Rect& fault);

/// What shows through the window, enlarged to the unit square. It refers to `scene`.
Scene zoomed(const Scene& scene, const Rect& window);

enum class Painting : std::uint8_t {
  captioned,  ///< How things stand at the end, with the title and the caption.
  still,      ///< The same without those.
  stepped,    ///< Each shape says in `data-step` when it first shows, and in `data-gone` when it goes.
};

/// The SVG element, with the pages one below the other, or else side by side.
std::string svg_text(std::span<const Scene> pages, Painting painting = Painting::captioned,
                     bool side_by_side = false);

}  // namespace squarecheck::cli
