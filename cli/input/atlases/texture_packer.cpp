// TexturePacker and Aseprite JSON, and Phaser's multi-atlas, whose pages are such sheets.
#include "cli/input/atlases/readers.hpp"

namespace squarecheck::cli {
namespace {

// In lists of pairs or triples, or in one flat list.
std::vector<std::string_view> numbers_in(const Node& list) {
  std::vector<std::string_view> numbers;
  for (const Node& item : list.children) {
    if (item.kind == Node::Kind::scalar) numbers.emplace_back(item.text);
    for (const Node& number : item.children) numbers.emplace_back(number.text);
  }
  return numbers;
}

std::string_view side_of(const Node& box, std::string_view letter, std::string_view word) {
  for (const std::string_view key : {word, std::string_view("side"), std::string_view("size")}) {
    if (!box[letter] && !box[key].text.empty()) return box[key].text;
  }
  return box.required(letter);
}

void read_sheet(const Node& frames, const Node& about, const OpenFile& file) {
  std::size_t page = 0;
  file.at(about.line, "", [&] {
    const Node& size = about["size"];
    page = file.placements.add_page(about["image"].text, size.text_or("w", size["width"].text),
                                    size.text_or("h", size["height"].text), about["image"].text);
  });
  for (const Node& frame : frames.children) {
    const std::string_view name =
        frame.key.empty() ? frame.text_or("filename", frame.text_or("name", frame["id"].text)) : frame.key;
    file.at(frame.line, name, [&] {
      if (frame.kind != Node::Kind::object)
        throw BadValue(
            "each frame must be an object with x, y, w and h; lists of numbers, as EaselJS writes them, are "
            "not read");
      const Node& box = frame["frame"].kind == Node::Kind::object ? frame["frame"] : frame;
      file.placements.add(
          {name,
           frame.line,
           {box.required("x"), box.required("y"), side_of(box, "w", "width"), side_of(box, "h", "height")},
           says_turned("rotated", frame.text_or("rotated", box["rotated"].text)),
           page});
      file.placements.add_mesh(numbers_in(frame["verticesUV"]), numbers_in(frame["triangles"]));
    });
  }
}

}  // namespace

bool read_texture_packer(const Node& top, const OpenFile& file) {
  const std::vector<Node>& textures = top["textures"].children;
  if (!textures.empty() && textures.front()["frames"]) {
    file.placements.start_atlas("phaser");
    for (const Node& texture : textures) read_sheet(texture["frames"], texture, file);
    return true;
  }
  if (top["frames"].kind < Node::Kind::list) return false;
  file.placements.start_atlas(top["meta"]["app"].text.find("aseprite") == std::string::npos ? "texturepacker"
                                                                                            : "aseprite");
  read_sheet(top["frames"], top["meta"] ? top["meta"] : top["container"], file);
  return true;
}

}  // namespace squarecheck::cli
