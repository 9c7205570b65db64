// cocos2d's property lists, formats 0 to 3.
#include <fmt/format.h>

#include "cli/input/atlases/readers.hpp"
#include "engine/text/number.hpp"

namespace squarecheck::cli {
namespace {

// A dict's keys and values come in turn.
Node tree_of(const Node& element, const OpenFile& file) {
  Node node{Node::Kind::scalar, "",
            element.key == "true" || element.key == "false" ? element.key : element.text, element.line};
  if (element.key != "dict") return node;
  node.kind = Node::Kind::object;
  for (std::size_t i = 0; i < element.children.size(); i += 2) {
    const Node& key = element.children[i];
    if (key.key != "key" || i + 1 == element.children.size())
      file.fail(key.line, "", "the keys and values of this dict do not come in turn");
    node.children.push_back(tree_of(element.children[i + 1], file));
    node.children.back().key = key.text;
    node.children.back().line = key.line;
  }
  return node;
}

void add_plist_frame(const Node& frame, const OpenFile& file) {
  const bool third_format = static_cast<bool>(frame["textureRect"]);
  if (!third_format && !frame["frame"]) return file.add(frame, frame.key, {});
  const std::string_view rotation = third_format ? "textureRotated" : "rotated";
  require_understood(frame, {rotation});
  const auto box = numbers_of(frame, third_format ? "textureRect" : "frame", 4);
  // Writers disagree on the sides in `textureRect`.
  const auto size = third_format ? numbers_of(frame, "spriteSize", 2) : std::vector{box[2], box[3]};
  file.placements.add({frame.key,
                       frame.line,
                       {box[0], box[1], size[0], size[1]},
                       says_turned(rotation, frame[rotation].text)});
  file.placements.add_mesh(numbers_in(frame["verticesUV"]), numbers_in(frame["triangles"]));
}

}  // namespace

bool read_plist(const Node& top, const OpenFile& file) {
  if (top.key != "plist") return false;
  const Node root = tree_of(top["dict"], file);
  if (!root["frames"] && root["images"])
    throw InputError(file.source.name() +
                     " is a SpriteKit atlas, which is not read: export it for cocos2d, or as JSON");
  if (!root["frames"])
    throw NotAnAtlas(file.source.name(), top.line,
                     "this property list has no dict 'frames', so it is no cocos2d atlas");
  file.placements.start_atlas("cocos2d");
  const Node& about = root["metadata"];
  file.at(about.line, "", [&] {
    if (parse_count(about.text_or("format", "0"), 0, UINT32_MAX) > 3)
      throw BadValue(fmt::format("the plist has format {}, and only 0 to 3 are read", about["format"].text));
    const auto size = about["size"] ? numbers_of(about, "size", 2)
                                    : std::vector<std::string_view>{root["texture"]["width"].text,
                                                                    root["texture"]["height"].text};
    const std::string image(about.text_or("realTextureFileName", about["textureFileName"].text));
    file.placements.add_page(image, size[0], size[1], image);
  });
  for (const Node& frame : file.list(root, "frames").children)
    file.at(frame.line, frame.key, [&] { add_plist_frame(frame, file); });
  return true;
}

}  // namespace squarecheck::cli
