// Kivy's .atlas maps each image to its sprites, and each sprite to [x, y, width, height], with y upwards.
#include <algorithm>

#include "cli/input/atlases/marks.hpp"
#include "cli/input/atlases/readers.hpp"

namespace squarecheck::cli {
namespace {

bool is_kivy_page(const Node& member) {
  const auto is_list = [](const Node& sprite) { return sprite.kind == Node::Kind::list; };
  return names_an_image(member.key) && member.kind == Node::Kind::object &&
         std::any_of(member.children.begin(), member.children.end(), is_list);
}

}  // namespace

bool read_kivy(const Node& top, const OpenFile& file) {
  if (std::none_of(top.children.begin(), top.children.end(), is_kivy_page)) return false;
  file.placements.start_atlas("kivy");
  file.placements.y_down = false;
  for (const Node& image : top.children) {
    if (image.kind != Node::Kind::object)
      file.fail(image.line, image.key, "a page must be an object of sprites");
    std::size_t page = 0;
    file.at(image.line, image.key, [&] { page = file.placements.add_page(image.key, "", "", image.key); });
    for (const Node& sprite : image.children) {
      file.at(sprite.line, sprite.key, [&] {
        const std::vector<std::string_view> box = numbers_in(sprite);
        if (box.size() != 4 || sprite.children.size() != 4 || sprite.kind != Node::Kind::list)
          throw BadValue("a sprite must be a list of four numbers");
        file.placements.add({sprite.key, sprite.line, {box[0], box[1], box[2], box[3]}, false, page});
      });
    }
  }
  return true;
}

}  // namespace squarecheck::cli
