// TexturePacker's JSON and its relatives. They look alike, but differ in their pages and in what a rotation
// means.
#include <algorithm>

#include "cli/input/atlases/readers.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

void add_sheet(const Node& about, std::string_view image, const OpenFile& file) {
  const Node& size = about["size"];
  file.at(about.line, "", [&] {
    file.placements.add_page(image, size.text_or("w", size["width"].text),
                             size.text_or("h", size["height"].text), std::string(image));
  });
}

void add_frames(const Node& frames, const EntryFields& fields, const OpenFile& file) {
  for (const Node& frame : frames.children) {
    const std::string_view name =
        frame.key.empty() ? frame.text_or("filename", frame.text_or("name", frame["id"].text)) : frame.key;
    file.at(frame.line, name, [&] {
      if (frame.kind != Node::Kind::object)
        throw BadValue(
            "each frame must be an object with x, y, w and h; lists of numbers, as EaselJS writes them, are "
            "not read");
      file.add(frame, name, fields);
      file.placements.add_mesh(numbers_in(frame["verticesUV"]), numbers_in(frame["triangles"]));
    });
  }
}

// Phaser, MonoGame.Extended and Godot's .tpsheet have a list of `textures`, each of which is a page.
void read_textures(const Node& top, const OpenFile& file) {
  const std::vector<Node>& textures = file.list(top, "textures").children;
  const bool godot = !textures.front()["frames"];
  const bool monogame = top["meta"]["dataformat"].text == "monogame-extended";
  file.placements.start_atlas(godot ? "godot-tpsheet" : monogame ? "monogame-extended" : "phaser");
  if (!top["frames"].children.empty())
    file.fail(top["frames"].line, "", "there are 'frames' beside the 'textures'");
  for (const Node& texture : textures) {
    add_sheet(texture, texture.text_or("image", texture["filename"].text), file);
    if (godot) {
      add_frames(file.list(texture, "sprites"), {.rectangle = "region"}, file);
      continue;
    }
    // MonoGame.Extended's layout without its `meta` could mean either.
    const bool unsure = texture["filename"] && !texture["image"];
    const Turned sides = monogame ? Turned::after : unsure ? file.placements.given.turned : Turned::before;
    add_frames(file.list(texture, "frames"), {"frame", "rotated", sides}, file);
  }
}

void read_layaair(const Node& top, const OpenFile& file) {
  file.placements.start_atlas("layaair");
  const std::vector<std::string_view> images = split(top["meta"]["image"].text, ',');
  for (const std::string_view image : images)
    add_sheet(images.size() == 1 ? top["meta"] : Node{}, image, file);
  add_frames(file.list(top, "frames"), {"frame", "rotated", Turned::after, "idx"}, file);
}

}  // namespace

bool read_texture_packer(const Node& top, const OpenFile& file) {
  const std::vector<Node>& textures = top["textures"].children;
  if (!textures.empty() && (textures.front()["frames"] || textures.front()["sprites"])) {
    read_textures(top, file);
    return true;
  }
  if (top["frames"].kind < Node::Kind::list) return false;
  const std::vector<Node>& frames = top["frames"].children;
  const auto any_frame = [&](auto has) { return std::any_of(frames.begin(), frames.end(), has); };
  // An animation has frames too, but says nothing of a sheet.
  if (!frames.empty() && !top["meta"] && !top["images"] &&
      !any_frame([](const Node& frame) { return !frame["frame"].children.empty() || frame["x"]; }))
    return false;
  if (top["meta"]["prefix"] || any_frame([](const Node& frame) { return bool{frame["frame"]["idx"]}; })) {
    read_layaair(top, file);
    return true;
  }
  const Node& about = top["meta"] ? top["meta"] : top["container"];
  file.placements.start_atlas(about["app"].text.find("aseprite") == std::string::npos ? "texturepacker"
                                                                                      : "aseprite");
  add_sheet(about, about["image"].text, file);
  add_frames(file.list(top, "frames"), {"frame", "rotated", Turned::before}, file);
  return true;
}

}  // namespace squarecheck::cli
