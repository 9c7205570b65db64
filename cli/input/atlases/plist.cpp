// cocos2d's property lists, formats 0 to 3.
#include <fmt/format.h>

#include "cli/input/atlases/readers.hpp"
#include "properties/text/text.hpp"

namespace squarecheck::cli {
namespace {

// A dict's keys and values come in turn.
Node tree_of(const Node& element) {
  Node node{Node::Kind::scalar, "",
            element.key == "true" || element.key == "false" ? element.key : element.text, element.line};
  if (element.key != "dict") return node;
  node.kind = Node::Kind::object;
  for (std::size_t i = 0; i + 1 < element.children.size(); ++i) {
    if (element.children[i].key != "key") continue;
    node.children.push_back(tree_of(element.children[i + 1]));
    node.children.back().key = element.children[i].text;
    node.children.back().line = element.children[i].line;
  }
  return node;
}

// Of `{{1,2},{3,4}}` or `1 2 3 4`.
std::vector<std::string_view> numbers_in_braces(std::string_view text) {
  constexpr std::string_view between = "{}, \t\n";
  std::vector<std::string_view> numbers;
  for (std::size_t at = text.find_first_not_of(between); at != std::string_view::npos;
       at = text.find_first_not_of(between, at)) {
    numbers.push_back(text.substr(at, text.find_first_of(between, at) - at));
    at += numbers.back().size();
  }
  return numbers;
}

std::vector<std::string_view> so_many_numbers(const Node& node, std::string_view key, std::size_t count) {
  std::vector<std::string_view> numbers = numbers_in_braces(node.required(key));
  if (numbers.size() != count) throw BadValue(fmt::format("'{}' needs {} numbers", key, count));
  return numbers;
}

Entry entry_of_frame(const Node& frame) {
  if (frame["textureRect"]) {
    // Writers disagree on the sides in `textureRect`.
    const auto corner = so_many_numbers(frame, "textureRect", 4);
    const auto size = so_many_numbers(frame, "spriteSize", 2);
    return {frame.key,
            frame.line,
            {corner[0], corner[1], size[0], size[1]},
            says_turned("textureRotated", frame["textureRotated"].text)};
  }
  if (!frame["frame"])
    return {frame.key,
            frame.line,
            {frame.required("x"), frame.required("y"), frame.required("width"), frame.required("height")}};
  const auto box = so_many_numbers(frame, "frame", 4);
  return {
      frame.key, frame.line, {box[0], box[1], box[2], box[3]}, says_turned("rotated", frame["rotated"].text)};
}

}  // namespace

bool read_plist(const Node& top, const OpenFile& file) {
  if (top.key != "plist") return false;
  const Node root = tree_of(top["dict"]);
  if (root["frames"].kind != Node::Kind::object)
    file.fail(top.line, "", "this property list has no dict 'frames', so it is no cocos2d atlas");
  file.placements.start_atlas("cocos2d");
  const Node& about = root["metadata"];
  file.at(about.line, "", [&] {
    const auto size = about["size"] ? so_many_numbers(about, "size", 2)
                                    : std::vector<std::string_view>{root["texture"]["width"].text,
                                                                    root["texture"]["height"].text};
    const std::string image(about.text_or("realTextureFileName", about["textureFileName"].text));
    file.placements.add_page(image, size[0], size[1], image);
  });
  for (const Node& frame : root["frames"].children) {
    file.at(frame.line, frame.key, [&] {
      file.placements.add(entry_of_frame(frame));
      file.placements.add_mesh(numbers_in_braces(frame["verticesUV"].text),
                               numbers_in_braces(frame["triangles"].text));
    });
  }
  return true;
}

}  // namespace squarecheck::cli
