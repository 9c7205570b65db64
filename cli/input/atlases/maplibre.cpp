// The sprites of MapLibre and Mapbox: names that map to rectangles. Only `pixelRatio` tells them from plain
// rows.
#include <algorithm>

#include "cli/input/atlases/readers.hpp"

namespace squarecheck::cli {

bool read_maplibre(const Node& top, const OpenFile& file) {
  const auto is_icon = [](const Node& member) { return member["pixelRatio"] && member["x"]; };
  if (top.kind != Node::Kind::object || std::none_of(top.children.begin(), top.children.end(), is_icon))
    return false;
  file.placements.start_atlas("maplibre");
  file.placements.add_page("", "", "");
  for (const Node& icon : top.children) file.at(icon.line, icon.key, [&] { file.add(icon, icon.key, {}); });
  return true;
}

}  // namespace squarecheck::cli
