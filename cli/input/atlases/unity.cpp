// Unity's .meta of a texture, and the .tpsheet that TexturePacker writes for Unity. In both, y runs upwards.
#include <fmt/format.h>

#include <algorithm>

#include "cli/input/atlases/readers.hpp"
#include "engine/text/number.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

using LineCells = std::vector<std::string_view>;

// A line has a name, a rectangle and a pivot, and then four borders, which older versions may lack.
constexpr std::size_t cells_to_rectangle = 5;
constexpr std::size_t cells_to_pivot = 7;
constexpr std::size_t cells_to_borders = 11;

// The points and the corners of a mesh that starts at this cell. Nothing unless its counts fill the line.
std::optional<std::array<LineCells, 2>> mesh_at(const LineCells& cells, std::size_t at) {
  std::array<LineCells, 2> lists;
  for (const std::size_t cells_each : {2U, 3U}) {
    if (at >= cells.size()) return std::nullopt;
    const OnGrid count = parse_on_grid(cells[at++], 0);
    if (!count.exact || count.floor < 0 || count.floor * cells_each > cells.size() - at) return std::nullopt;
    const auto length = static_cast<std::size_t>(count.floor) * cells_each;
    for (std::size_t i = 0; i < length; ++i) lists.at(cells_each - 2).push_back(cells[at++]);
  }
  return at == cells.size() ? std::optional(lists) : std::nullopt;
}

void add_tpsheet_sprite(const LineCells& cells, bool always_borders, const OpenFile& file) {
  std::optional<std::array<LineCells, 2>> mesh = mesh_at(cells, cells_to_borders);
  if (!mesh && !always_borders && cells.size() > cells_to_borders) mesh = mesh_at(cells, cells_to_pivot);
  if (!mesh && cells.size() != cells_to_rectangle && cells.size() != cells_to_pivot &&
      cells.size() != cells_to_borders)
    throw BadValue(
        fmt::format("{} fields are not a name, a rectangle, a pivot, borders and a mesh", cells.size()));
  file.placements.add({cells[0], file.source.line(), {cells[1], cells[2], cells[3], cells[4]}});
  if (mesh) file.placements.add_mesh((*mesh)[0], (*mesh)[1], {cells[1], cells[2]});
}

}  // namespace

void read_unity_tpsheet(const OpenFile& file) {
  file.placements.start_atlas("unity-tpsheet");
  file.placements.y_down = false;
  std::map<std::string, std::string> header;
  const auto add_the_page = [&] {
    if (!file.placements.pages.empty()) return;
    const auto [width, height] = split_size(header[":size"]);
    file.at(file.source.line(), "", [&, w = width, h = height] {
      file.placements.add_page(header[":texture"], w, h, header[":texture"]);
    });
  };
  while (const auto whole_line = next_merged_line(file.source)) {
    const std::string_view line = trimmed(*whole_line);
    if (line.empty() || line.starts_with('#')) continue;
    if (const std::size_t equals = line.find('=');
        line.starts_with(':') && equals != std::string_view::npos) {
      if (!file.placements.pages.empty()) file.source.fail("this header line comes after the sprites");
      header[std::string(trimmed(line.substr(0, equals)))] = trimmed(line.substr(equals + 1));
      continue;
    }
    add_the_page();
    const LineCells cells = split(line.substr(0, line.find_last_not_of("; ") + 1), ';');
    file.at(file.source.line(), cells[0],
            [&] { add_tpsheet_sprite(cells, header[":format"] >= "40300", file); });
  }
  add_the_page();
}

void read_unity_meta(const OpenFile& file) {
  // Other importers write lines that are not valid YAML.
  if (file.source.peek_text(std::size_t{1} << 14U).find("TextureImporter:") == std::string_view::npos)
    throw NotAnAtlas(file.source.name() +
                     " is a Unity .meta file without a TextureImporter, so it is no sprite sheet");
  Placements& placements = file.placements;
  placements.start_atlas("unity-meta");
  placements.y_down = false;
  const Node top = read_yaml(file.source);
  const Node& importer = file.list(top, "TextureImporter");
  // In the other modes the list of sprites may be left over, and is not used.
  if (importer["spriteMode"].text != "2")
    throw NotAnAtlas(file.source.name() +
                     " is a Unity texture whose Sprite Mode is not Multiple, so it is no sprite sheet");
  const std::string image = as_utf8(placements.given.path.stem().string());
  placements.pages[placements.add_page(image, "", "", image)].only_that_image = true;
  for (const Node& sprite : file.list(importer["spriteSheet"], "sprites").children)
    file.at(sprite.line, sprite["name"].text,
            [&] { file.add(sprite, sprite["name"].text, {.rectangle = "rect"}); });
  placements.overlap_note =
      "a .meta file is judged by its rectangles, not its outlines; if the sheet was packed by polygons, "
      "check its .tpsheet";
}

}  // namespace squarecheck::cli
