// Each atlas reader against a writer of its format.
#include <fmt/format.h>

#include "cli/input/atlases/placements.hpp"
#include "properties/suite/holds.hpp"

namespace squarecheck::cli {
namespace {

struct Sprite {
  std::int64_t x, y, width, height;  // As it lies on the sheet.
  bool rotated;
};

// In `entry`, {0} is a sprite's number; {1} to {4} are x, y, width and height as it lies; {5} and {6} are its
// own sides; {7} is whether it is rotated; {8} and {9} are its far edges; and {10} is its rotation in
// degrees.
struct Writer {
  std::string head, entry, between, tail;
  bool rotates = false;
};

const std::map<std::string, Writer> writers{
    {"table", {"name,x,y,w,h\n", "s{0},{1},{2},{3},{4}\n", "", ""}},
    {"json-list", {"[", R"({{"x": {1}, "y": {2}, "width": {3}, "height": {4}}})", ",", "]"}},
    {"texture-packer-hash",
     {R"({"frames": {)", R"("s{0}": {{"frame": {{"x": {1}, "y": {2}, "w": {5}, "h": {6}}}, "rotated": {7}}})",
      ",", "}}", true}},
    {"phaser",
     {R"({"textures": [{"image": "a.png", "frames": [)",
      R"({{"filename": "s{0}", "frame": {{"x": {1}, "y": {2}, "w": {5}, "h": {6}}}, "rotated": {7}}})", ",",
      "]}]}", true}},
    {"starling",
     {"<TextureAtlas>", R"(<SubTexture name="s{0}" x="{1}" y="{2}" width="{3}" height="{4}" rotated="{7}"/>)",
      "\n", "</TextureAtlas>", true}},
    {"dragonbones",
     {R"({"SubTexture": [)",
      R"({{"name": "s{0}", "x": {1}, "y": {2}, "width": {3}, "height": {4}, "rotated": {7}}})", ",", "]}",
      true}},
    {"libgdx-old",
     {"\na.png\nsize: 512, 512\nformat: RGBA8888\n",
      "s{0}\n  rotate: {7}\n  xy: {1}, {2}\n  size: {5}, {6}\n", "", "", true}},
    {"libgdx-new", {"a.png\nsize:512,512\n", "s{0}\nbounds:{1},{2},{5},{6}\nrotate:{7}\n", "", "", true}},
    {"bmfont-text",
     {"info face=\"a\"\ncommon scaleW=512 scaleH=512 pages=1\npage id=0 file=\"a.png\"\n",
      "char id={0} x={1} y={2} width={3} height={4} page=0\n", "", ""}},
    {"bmfont-xml",
     {R"(<font><common scaleW="512" scaleH="512" pages="1"/><pages><page id="0" file="a.png"/></pages><chars>)",
      R"(<char id="{0}" x="{1}" y="{2}" width="{3}" height="{4}" page="0"/>)", "\n", "</chars></font>"}},
    {"bmfont-json",
     {R"({"pages": ["a.png"], "common": {"scaleW": 512, "scaleH": 512}, "chars": [)",
      R"({{"id": {0}, "x": {1}, "y": {2}, "width": {3}, "height": {4}, "page": 0}})", ",", "]}"}},
    {"plist",
     {"<plist><dict><key>frames</key><dict>",
      "<key>s{0}</key><dict><key>frame</key><string>{{{{{1},{2}}},{{{5},{6}}}}}</string><key>rotated</"
      "key><{7}/></dict>",
      "\n", "</dict><key>metadata</key><dict><key>format</key><integer>2</integer></dict></dict></plist>",
      true}},
    {"msdf",
     {R"({"atlas": {"width": 512, "height": 512, "yOrigin": "top"}, "glyphs": [)",
      R"({{"unicode": {0}, "atlasBounds": {{"left": {1}, "top": {2}, "right": {8}, "bottom": {9}}}}})", ",",
      "]}"}},
    {"monogame-extended",
     {R"({"meta": {"dataformat": "monogame-extended"}, "textures": [{"filename": "a.png", "frames": {)",
      R"("s{0}": {{"frame": {{"x": {1}, "y": {2}, "w": {3}, "h": {4}}}, "rotated": {10}}})", ",", "}}]}",
      true}},
    {"layaair",
     {R"({"meta": {"image": "a.png,b.png", "prefix": "ui/"}, "frames": {)",
      R"("s{0}": {{"frame": {{"idx": 1, "x": {1}, "y": {2}, "w": {3}, "h": {4}}}}})", ",", "}}"}},
    {"maplibre",
     {"{", R"("s{0}": {{"height": {4}, "pixelRatio": 2, "width": {3}, "x": {1}, "y": {2}}})", ",", "}"}},
    {"kivy", {R"({"a-0.png": {)", R"("s{0}": [{1}, {2}, {3}, {4}])", ",", "}}"}},
    {"godot-tpsheet",
     {R"({"textures": [{"image": "a.png", "sprites": [)",
      R"({{"region": {{"x": {1}, "y": {2}, "w": {3}, "h": {4}}}, "margin": {{"x": 1, "y": 1, "w": 2, "h": 2}}}})",
      ",", "]}]}"}},
    {"godot-3",
     {"[gd_scene format=2]\n[ext_resource path=\"res://a.png\" type=\"Texture\" id=1]\n",
      "[sub_resource type=\"AtlasTexture\" id={0}]\natlas = ExtResource( 1 )\nregion = Rect2( {1}, {2}, {3}, "
      "{4} )\n",
      "\n", ""}},
    {"godot-4",
     {"[gd_resource type=\"SpriteFrames\"]\n[ext_resource path=\"res://a b.png\" id=\"1_a\"]\n",
      "[sub_resource type=\"AtlasTexture\" id=\"s{0}\"]\natlas = ExtResource(\"1_a\")\n"
      "region = Rect2({1}, {2}, {3}.5, {4})\nmargin = Rect2(1, 1, 2, 2)\n",
      "\n", "[resource]\n"}},
    {"unity-meta",
     {"fileFormatVersion: 2\nTextureImporter:\n  spriteMode: 2\n  spriteSheet:\n    sprites:\n",
      "    - name: 's: {0}'\n      pivot: {{x: .5, y: .5}}\n      rect:\n        x: {1}\n        y: {2}\n"
      "        width: {3}\n        height: {4}\n",
      "", ""}},
    {"unity-tpsheet", {":format=40300\n:size=512x512\n", "s{0};{1};{2};{3};{4}; 0.5;0.5; 0;0;0;0\n", "", ""}},
    {"unity-tpsheet-meshes",
     {":format=40300\n:size=512x512\n", "s{0};{1};{2};{3};{4}; 0;0; 0;0;0;0; 3;0;0;{3};0;0;{4}; 1;0;1;2\n",
      "", ""}},
};

std::string written_by(const Writer& writer, const std::vector<Sprite>& sprites) {
  std::string text = writer.head;
  for (std::size_t i = 0; i < sprites.size(); ++i) {
    const auto& [x, y, width, height, rotated] = sprites[i];
    text += (i > 0 ? writer.between : "") + fmt::format(fmt::runtime(writer.entry), i, x, y, width, height,
                                                        rotated ? height : width, rotated ? width : height,
                                                        rotated, x + width, y + height, rotated ? 90 : 0);
  }
  return text + writer.tail;
}

std::string binary_font(const std::vector<Sprite>& sprites) {
  std::string bytes = "BMF\x03";
  const auto add = [&](std::initializer_list<std::pair<std::int64_t, int>> fields) {
    for (const auto& [value, length] : fields) {
      for (int i = 0; i < length; ++i) bytes += static_cast<char>(value >> (8 * i));
    }
  };
  add({{2, 1},
       {15, 4},
       {0, 4},
       {512, 2},
       {512, 2},
       {1, 2},
       {0, 5},
       {3, 1},
       {2, 4},
       {'a', 2},
       {4, 1},
       {20 * std::ssize(sprites), 4}});
  for (const Sprite& sprite : sprites)
    add({{&sprite - sprites.data(), 4},
         {sprite.x, 2},
         {sprite.y, 2},
         {sprite.width, 2},
         {sprite.height, 2},
         {0, 7},
         {15, 1}});
  return bytes;
}

std::vector<std::string> written_formats() {
  std::vector<std::string> names{"bmfont-binary"};
  for (const auto& entry : writers) names.push_back(entry.first);
  return names;
}

using AtlasProperty = ::testing::TestWithParam<std::string>;

TEST_P(AtlasProperty, IsReadAsItWasWritten) {
  const Writer* writer = writers.contains(GetParam()) ? &writers.at(GetParam()) : nullptr;
  EXPECT_TRUE(
      holds("a file of the format " + GetParam() + " is read as the rectangles that were written", [&] {
        std::vector<Sprite> sprites;
        for (const Extent& size : *rc::gen::scale(0.05, gen::pieces({256, 256}))) {
          sprites.push_back({*from_to<std::int64_t>(0, 256), *from_to<std::int64_t>(0, 256), size.width,
                             size.height,
                             writer != nullptr && writer->rotates && *rc::gen::arbitrary<bool>()});
          premise("a sprite is not square", size.width != size.height);
        }
        if (sprites.empty()) return;
        const std::string text = writer != nullptr ? written_by(*writer, sprites) : binary_font(sprites);
        RC_LOG() << text;

        Source source("atlas", bytes_in_memory(text));
        const Placements found = read_placements(source, {Units::of_pixels(512)});
        RC_ASSERT(found.boxes.size() == sprites.size());
        for (std::size_t i = 0; i < sprites.size(); ++i) {
          const auto read = [&](std::int64_t units) { return length_text({units}, found.units); };
          const checker::Box& box = found.boxes[i];
          RC_ASSERT(concat(read(box.x), ' ', read(box.y), ' ', read(box.width), ' ', read(box.height)) ==
                    concat(sprites[i].x, ' ', sprites[i].y, ' ', sprites[i].width, ' ', sprites[i].height));
        }
      }));
}

INSTANTIATE_TEST_SUITE_P(Each, AtlasProperty, ::testing::ValuesIn(written_formats()), test_name);

}  // namespace
}  // namespace squarecheck::cli
