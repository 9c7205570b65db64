// Starling and Sparrow XML, and DragonBones JSON, which has the same fields. Their sides are as they lie on
// the sheet.
#include "cli/input/atlases/readers.hpp"

namespace squarecheck::cli {
namespace {

void add_sub_texture(const Node& item, std::string_view name, const OpenFile& file) {
  if (item["vertices"])
    throw BadValue("a mesh in TexturePacker's generic XML is not read; export JSON or a plist");
  // Other programs write the same root with `w` and `h`, and it is not known what they mean by a rotation.
  if (item["w"] && !item["width"])
    return file.add(item, name,
                    {.rotation = item["r"] ? "r" : "rotated", .sides = file.placements.given.turned});
  require_understood(item, {"rotated"});
  if (!item["x"] && !item["y"] && !item["width"] && !item["height"])
    throw BadValue("'x', 'y', 'width' and 'height' are missing");
  file.placements.add({name,
                       item.line,
                       {item.text_or("x", "0"), item.text_or("y", "0"), item.text_or("width", "0"),
                        item.text_or("height", "0")}});
}

}  // namespace

bool read_starling(const Node& top, const OpenFile& file) {
  const bool xml = top.key == "TextureAtlas";
  if (!xml && (!top.key.empty() || top["SubTexture"].kind != Node::Kind::list)) return false;
  Placements& placements = file.placements;
  placements.start_atlas(xml ? "starling" : "dragonbones");
  file.at(top.line, "", [&] {
    placements.add_page(top["imagePath"].text, top["width"].text, top["height"].text, top["imagePath"].text);
  });
  for (const Node& item : (xml ? top : file.list(top, "SubTexture")).children) {
    if (xml && item.kind == Node::Kind::scalar) continue;
    const std::string_view name = item.text_or("name", item["n"].text);
    file.at(item.line, name, [&] {
      if (item.kind != Node::Kind::object || (xml && item.key != "SubTexture" && item.key != "sprite"))
        throw BadValue("this is neither a SubTexture nor a sprite");
      add_sub_texture(item, name, file);
    });
  }
  return true;
}

}  // namespace squarecheck::cli
