// Godot's text resources and scenes. Each AtlasTexture is an entry, on the page of the texture that it is cut
// from.
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "cli/input/atlases/png_size.hpp"
#include "cli/input/atlases/readers.hpp"
#include "engine/text/limits.hpp"
#include "engine/text/number.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

constexpr Length largest_texture{16384};

// A string may go on over many lines, as an embedded script does.
bool ends_in_string(std::string_view line, bool in_string) {
  for (std::size_t i = 0; i < line.size() && (in_string || line[i] != ';'); ++i) {
    if (line[i] == '\\')
      ++i;
    else if (line[i] == '"')
      in_string = !in_string;
  }
  return in_string;
}

// The sections that are resources, each with its heading's fields and the properties that matter here.
std::vector<Node> read_resources(Source& source) {
  std::vector<Node> sections;
  bool in_string = false;
  bool in_resource = false;
  while (const auto whole_line = next_merged_line(source)) {
    const std::string_view line = trimmed(*whole_line);
    if (std::exchange(in_string, ends_in_string(line, in_string))) continue;
    const std::string_view tag = line.substr(0, line.find_first_of(" \t]"));
    const std::string_view key = trimmed(line.substr(0, line.find('=')));
    if (is_one_of(tag, {"[gd_resource", "[ext_resource", "[sub_resource", "[resource"})) {
      if (sections.size() == limits::pages)
        source.fail(fmt::format("there are more than {} resources", limits::pages));
      if (line.find(']') == std::string_view::npos) source.fail("this heading is never closed");
      sections.push_back(read_fields(line.substr(1, line.rfind(']') - 1), source.line()));
      in_resource = true;
    } else if (tag == "[node") {
      in_resource = false;
    } else if (in_resource && is_one_of(key, {"atlas", "region", "margin", "diffuse_texture"})) {
      if (sections.back()[key]) source.fail(in_quotes(key) + " is given twice");
      sections.back().children.push_back({Node::Kind::scalar, std::string(key),
                                          std::string(trimmed(line.substr(line.find('=') + 1))),
                                          source.line()});
    }
    if (tag == "[resource") {
      if (sections.front().key != "gd_resource")
        source.fail("the heading [gd_resource] is missing above this one");
      Node type = sections.front()["type"];
      sections.back().children.push_back(std::move(type));
    }
  }
  if (in_string) source.fail("a quote is never closed");
  return sections;
}

// What stands in the brackets of `Name(...)`, without quotes. Nothing if the value is of another form.
std::optional<std::string_view> inside(std::string_view value, std::string_view name) {
  const std::size_t close = value.find(')');
  if (!value.starts_with(concat(name, '(')) || close == std::string_view::npos) return std::nullopt;
  const std::string_view text = trimmed(value.substr(name.size() + 1, close - name.size() - 1));
  return text.size() > 1 && text.starts_with('"') ? text.substr(1, text.size() - 2) : text;
}

std::vector<std::string_view> rect2_of(const Node& texture, std::string_view key) {
  const std::string_view value = texture.text_or(key, "Rect2(0, 0, 0, 0)");
  std::vector<std::string_view> numbers =
      split(inside(value, "Rect2").value_or(inside(value, "Rect2i").value_or("")), ',');
  if (numbers.size() != 4) throw BadValue(fmt::format("'{}' must be a Rect2 of four numbers", key));
  return numbers;
}

// The engine rounds a region's sides down.
Length whole_pixels(std::string_view text) {
  return {static_cast<std::int64_t>(
      std::clamp<Int128>(parse_on_grid(text, 0).floor, -unit_side.units, unit_side.units))};
}

class GodotReader {
 public:
  explicit GodotReader(const OpenFile& file) : file_(file) {}

  // A resource can only refer to those above it.
  void enter(const Node& section) {
    if (section.key == "gd_resource") return;
    const std::string& id = section["id"].text;
    const std::string& path = section["path"].text;
    Texture texture{path.empty() ? id : path, path};
    file_.at(section.line, id, [&] {
      if (section["type"].text == "CanvasTexture" && section.text_or("diffuse_texture", "null") != "null")
        texture = referred_to(section["diffuse_texture"].text);
      if (section.key != "ext_resource" && section["type"].text == "AtlasTexture")
        texture.size = add(section);
    });
    (section.key == "ext_resource" ? external_ : internal_)[id] = std::move(texture);
  }

 private:
  struct Texture {
    std::string name;
    std::string image{};
    std::optional<Size> size{};  // Of an AtlasTexture, from which others may be cut in turn.
  };

  [[nodiscard]] const Texture& referred_to(std::string_view value) const {
    const std::optional<std::string_view> external = inside(value, "ExtResource");
    const auto& known = external ? external_ : internal_;
    const auto found =
        known.find(std::string(external.value_or(inside(value, "SubResource").value_or(value))));
    if (found == known.end()) throw BadValue("the file declares no resource " + in_quotes(value));
    return found->second;
  }

  std::size_t page_of(const Texture& texture) {
    const auto [known, added] = pages_.try_emplace(texture.name, pages_.size());
    if (added) {
      Page& page = file_.placements.pages[file_.placements.add_page(texture.name, "", "", texture.image)];
      page.only_that_image = true;
      if (!texture.image.empty())
        page.shared_as = godot_path(file_.placements.given.path, texture.image).string();
      if (texture.size) page.size = texture.size;
    }
    return known->second;
  }

  // Gives the size that the texture has for those that are cut from it.
  std::optional<Size> add(const Node& texture) {
    Placements& placements = file_.placements;
    if (texture.text_or("atlas", "null") == "null") {
      placements.notes.push_back(
          fmt::format("the AtlasTexture in line {} has no atlas, and is left out", texture.line));
      return std::nullopt;
    }
    if (!placements.units.pixels)
      throw BadValue("a region counts in pixels, so it does not go with --container");
    const std::size_t page = page_of(referred_to(texture["atlas"].text));
    const std::vector<std::string_view> region = rect2_of(texture, "region");
    Size size{whole_pixels(region[2]), whole_pixels(region[3])};
    if (size.width == Length{} || size.height == Length{}) {
      std::optional<Size> whole = placements.pages[page].size
                                      ? placements.pages[page].size
                                      : image_size(placements, placements.pages[page]);
      if (!whole) {
        whole = largest_texture;
        placements.notes.push_back(fmt::format(
            "the AtlasTexture in line {} spans an image of unknown size, which is taken to be {} long",
            texture.line, largest_texture.units));
      }
      size = {size.width == Length{} ? whole->width : size.width,
              size.height == Length{} ? whole->height : size.height};
    }
    placements.add(
        {texture["id"].text,
         texture["region"] ? texture["region"].line : texture.line,
         {region[0], region[1], std::to_string(size.width.units), std::to_string(size.height.units)},
         false,
         page});
    const std::vector<std::string_view> margin = rect2_of(texture, "margin");
    size = {size.width + whole_pixels(margin[2]), size.height + whole_pixels(margin[3])};
    return size.shorter() >= eps && size.longer() <= unit_side ? std::optional(size) : std::nullopt;
  }

  const OpenFile& file_;
  std::map<std::string, Texture> external_;
  std::map<std::string, Texture> internal_;
  std::map<std::string, std::size_t> pages_;
};

}  // namespace

void read_godot_resource(const OpenFile& file) {
  file.placements.start_atlas("godot");
  GodotReader reader(file);
  for (const Node& section : read_resources(file.source)) reader.enter(section);
  if (file.placements.boxes.empty())
    throw NotAnAtlas(file.source.name() +
                     " is a Godot resource, but has no AtlasTexture of its own with an atlas");
}

}  // namespace squarecheck::cli
