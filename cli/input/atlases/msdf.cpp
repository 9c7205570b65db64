// The JSON of msdf-atlas-gen, which gives each glyph's edges.
#include "cli/input/atlases/readers.hpp"
#include "engine/text/exact.hpp"

namespace squarecheck::cli {
namespace {

// The lower of two edges, and how far the other is from it.
std::pair<std::string, std::string> start_and_length(const std::string& one, const std::string& other) {
  const Exact a = parse_exact(one);
  const Exact b = parse_exact(other);
  return a <= b ? std::pair(one, exact_text(b - a)) : std::pair(other, exact_text(a - b));
}

void read_glyphs(const Node& glyphs, const OpenFile& file) {
  for (const Node& glyph : glyphs.children) {
    const Node& bounds = glyph["atlasBounds"];
    const std::string name = "glyph " + std::string(glyph.text_or("unicode", glyph["index"].text));
    file.at(glyph.line, name, [&] {
      // A blank has only its advance.
      if (!bounds && glyph.kind == Node::Kind::object && !glyph["x"]) return;
      require_understood(glyph, {});
      const auto [x, width] = start_and_length(bounds.required("left"), bounds.required("right"));
      const auto [y, height] = start_and_length(bounds.required("bottom"), bounds.required("top"));
      file.placements.add({name, glyph.line, {x, y, width, height}});
    });
  }
}

}  // namespace

bool read_msdf(const Node& top, const OpenFile& file) {
  const Node& atlas = top["atlas"];
  if (atlas.kind != Node::Kind::object || (!top["glyphs"] && !top["variants"])) return false;
  file.placements.start_atlas("msdf-atlas-gen");
  file.placements.y_down = atlas["yOrigin"].text == "top";
  file.at(atlas.line, "", [&] { file.placements.add_page("", atlas["width"].text, atlas["height"].text); });
  if (top["glyphs"]) read_glyphs(file.list(top, "glyphs"), file);
  for (const Node& variant : top["variants"].children) read_glyphs(file.list(variant, "glyphs"), file);
  return true;
}

}  // namespace squarecheck::cli
