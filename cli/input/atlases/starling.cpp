// Starling and Sparrow XML, and DragonBones JSON, which has the same fields. Their sides are as they lie on
// the sheet.
#include "cli/input/atlases/readers.hpp"

namespace squarecheck::cli {
namespace {

// Other programs write the same root with `w` and `h`, and it is not known what they mean by a turn.
Entry entry_with_short_names(const Node& item, Turned turned) {
  Entry entry{item.text_or("name", item["n"].text),
              item.line,
              {item.required("x"), item.required("y"), item.required("w"), item.required("h")}};
  if (!says_turned("r", item.text_or("r", item["rotated"].text)) || entry.box[2] == entry.box[3])
    return entry;
  if (turned == Turned::unknown)
    throw BadValue(
        "this XML does not say whether a turned sprite's w and h are from before the turn or after: give "
        "--turned before or --turned after");
  entry.swap_sides = turned == Turned::before;
  return entry;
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
  for (const Node& item : xml ? top.children : top["SubTexture"].children) {
    if (xml && item.kind == Node::Kind::scalar) continue;
    file.at(item.line, item.text_or("name", item["n"].text), [&] {
      if (item.kind != Node::Kind::object || (xml && item.key != "SubTexture" && item.key != "sprite"))
        throw BadValue("this is neither a SubTexture nor a sprite");
      if (item["vertices"])
        throw BadValue("a mesh in TexturePacker's generic XML is not read; export JSON or a plist");
      if (item["w"] && !item["width"])
        return placements.add(entry_with_short_names(item, placements.given.turned));
      placements.add({item["name"].text,
                      item.line,
                      {item.text_or("x", "0"), item.text_or("y", "0"), item.text_or("width", "0"),
                       item.text_or("height", "0")}});
    });
  }
  return true;
}

}  // namespace squarecheck::cli
