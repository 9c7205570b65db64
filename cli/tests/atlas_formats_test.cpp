// What is peculiar to each atlas format, and the files that a reader must not half understand.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include "cli/input/atlases/placements.hpp"

namespace squarecheck::cli {
namespace {

// Each box as `page name x y width height`, then the notes; or the error.
std::string atlas_in(std::string_view text, const ReadOptions& given = {}) {
  try {
    Source source("f", bytes_in_memory(text));
    const Placements found = read_placements(source, given);
    std::string listed;
    for (std::size_t i = 0; i < found.boxes.size(); ++i) {
      const checker::Box& box = found.boxes[i];
      listed += fmt::format("{} {} {} {} {} {};", found.page(i), found.name(i), box.x, box.y, box.width,
                            box.height);
    }
    for (const std::string& note : found.notes) listed += note;
    return listed;
  } catch (const InputError& error) {
    return error.what();
  }
}

// Pairs of a file and some words of its refusal.
void expect_refusals(const std::vector<std::array<std::string, 2>>& files) {
  for (const auto& [text, words] : files) {
    const std::string said = atlas_in(text);
    EXPECT_NE(said.find(words), std::string::npos) << text << "\ngave: " << said;
  }
}

const std::string a_rectangle = R"("x": 1, "y": 2, "w": 3, "h": 4)";
const std::string a_font =
    "info face=\"A 9px\"\ncommon lineHeight=9 scaleW=32 scaleH=32 pages=1\npage id=0 file=\"a.png\"\n";
const std::string a_glyph = "char id=123 x=1 y=2 width=3 height=4 letter=\"{}\"";
const std::string a_godot_image = "[gd_scene]\n[ext_resource path=\"res://a.png\" id=\"1\"]\n";

std::string atlas_texture(std::string_view id, std::string_view atlas, std::string_view region) {
  return fmt::format("[sub_resource type=\"AtlasTexture\" id=\"{}\"]\natlas = {}\nregion = Rect2({})\n", id,
                     atlas, region);
}

TEST(AtlasFormats, AFieldThatMayMoveARectangleIsUnderstoodOrRefused) {
  expect_refusals(
      {{R"({"frames": {"a": {"page": 1, "frame": {)" + a_rectangle + "}}}}", "'page' may move the rectangle"},
       {R"({"frames": [{"frame": {"rotation": 90, )" + a_rectangle + "}}]}", "'rotation' may move"},
       {R"({"frames": [{"x": 9, )" + a_rectangle + "}]}", "'x' is given twice"},
       {R"({"frames": [{"verticesUV": [[0, 0]], )" + a_rectangle + "}]}",
        "both its points and its triangles"},
       {R"({"textures": [{"sprites": [{"rotated": true, "region": {)" + a_rectangle + "}}]}]}",
        "'rotated' may move"},
       {R"({"textures": [{"filename": "a", "frames": [{"rotated": 90, )" + a_rectangle + "}]}]}", "--turned"},
       {R"(<TextureAtlas><SubTexture left="5" width="3" height="4"/></TextureAtlas>)", "'left' may move"},
       {R"({"atlas": {}, "glyphs": [{"page": 1, "atlasBounds": {}}]})", "'page' may move"},
       {a_font + a_glyph + " rotated=1", "'rotated' may move"},
       {a_font + a_glyph + " page=1", "the last page with an image is page 0"},
       {R"({"meta": {"image": "a.png"}, "frames": {"a": {"frame": {"idx": 1, )" + a_rectangle + "}}}}",
        "'idx' is 1"}});
}

TEST(AtlasFormats, NoEntryIsPassedOver) {
  expect_refusals(
      {{R"({"frames": [], "frames": [{)" + a_rectangle + "}]}", "a second list 'frames'"},
       {R"({"textures": [{"frames": []}, {"sprites": [{}]}]})", "the list 'frames' is missing"},
       {R"({"common": {}, "chars": {"char": [{}]}})", "must be an object"},
       {R"({"atlas": {}, "glyphs": [{)" + a_rectangle + "}]}", "is missing"},
       {R"(<TextureAtlas><SubTexture rect="1 2 3 4"/></TextureAtlas>)", "are missing"},
       {"<plist><dict><key>frames</key><dict><dict/></dict></dict></plist>", "do not come in turn"},
       {a_font + "glyph id=1 x=0 y=0 width=1 height=1", "does not start with 'char'"},
       {a_font + a_font, "a second font"},
       {R"({"a.png": {"s": [1, 2, 3, 4], "t": [1, 2, 3]}})", "four numbers in 't'"},
       {R"({"a": {"pixelRatio": 1, )" + a_rectangle + R"(}, "b": {}})", "'x' is missing in 'b'"},
       {":format=40300\na;1;2;3;4; 0;0; 0;0;0;0; 3;0;0;1;0", "16 fields"},
       {"a.png\nsize: 8,8\ns\nbounds: 0,0,1,1\nbounds: 1,1,1,1", "a name is missing"},
       {"s\nbounds: 0,0,1,1", "before the first page"},
       {a_godot_image + atlas_texture("s", "ExtResource(\"2\")", "0, 0, 1, 1"), "declares no resource"}});
}

TEST(AtlasFormats, ThoseThatAreNotReadAreRefusedByName) {
  expect_refusals({{"images {\n  image: \"/a.png\"\n}\nmargin: 0", "Defold"},
                   {R"({"ver": "1", "subMetas": {}})", "Cocos Creator"},
                   {"<plist><dict><key>images</key><array/></dict></plist>", "SpriteKit"},
                   {"-- 32px background\nreturn {\n  a = {x = 1, y = 2}\n}", "a Lua table"},
                   {"/* icons */\n.a { width: 4px; }", "CSS"},
                   {"fileFormatVersion: 2\nPluginImporter:\n  : Any", "without a TextureImporter"},
                   {"fileFormatVersion: 2\nTextureImporter:\n  spriteMode: 1", "not Multiple"},
                   {"fileFormatVersion: 2\nTextureImporter:\n  a: &a [1]\n  b: *a", "alias"},
                   {"fileFormatVersion: 2\nTextureImporter:\n  a: [", "not valid YAML"},
                   {"[gd_resource type=\"Theme\"]\n[resource]", "no AtlasTexture"}});
}

TEST(AtlasFormats, BracesAndPixelsDoNotMakeAStyleSheet) {
  EXPECT_EQ(atlas_in(a_font + a_glyph), "0 glyph 123 1 2 3 4;");
  EXPECT_EQ(atlas_in("a.png\nsize:8,8\n{background}\nbounds:1,2,3,4"), "0 {background} 1 2 3 4;");
  EXPECT_EQ(atlas_in("name,x,y,w (px),h\n{},1,2,3,4", {Units::of_pixels(8)}), "0 {} 1 2 3 4;");
}

TEST(AtlasFormats, AFontThatHoldsTooFewGlyphsGetsANote) {
  EXPECT_EQ(atlas_in(a_font + "chars count=2\n" + a_glyph),
            "0 glyph 123 1 2 3 4;the font declares 2 glyphs but holds 1, so it may be cut short");
  EXPECT_EQ(atlas_in(a_font + "chars count=1\n" + a_glyph), "0 glyph 123 1 2 3 4;");
}

TEST(AtlasFormats, LibgdxNamesMayHoldAColon) {
  EXPECT_EQ(atlas_in("C:/a.png\nsize:8,8\nui:a\nbounds:0,0,1,2\nui:b\nrotate:90\nbounds:1,1,3,4\n\n"
                     "C:/b.png\nsize:8,8\nc\nbounds:0,0,5,6\nmine:1,2"),
            "0 ui:a 0 0 1 2;0 ui:b 1 1 4 3;1 c 0 0 5 6;");
  EXPECT_EQ(atlas_in("a.png\nfilter: Linear,Linear\nx:a\n  xy: 0, 0\n  size: 1, 2\n  mine: 3\nx:b\n  xy: 3, "
                     "3\n  size: 1, 1"),
            "0 x:a 0 0 1 2;0 x:b 3 3 1 1;");
}

TEST(AtlasFormats, SpritesMayBeNamedLikeTheKeysOfOtherFormats) {
  const std::string icon = R"({"pixelRatio": 1, )" + a_rectangle + "}";
  EXPECT_EQ(atlas_in(fmt::format(R"({{"frame": {0}, "frames": {0}, "meta": {0}}})", icon)),
            "0 frame 1 2 3 4;0 frames 1 2 3 4;0 meta 1 2 3 4;");
  EXPECT_EQ(
      atlas_in(fmt::format(R"({{"frame": {{{0}}}, "b": {{{0}}}}})", a_rectangle), {Units::of_pixels(8)}),
      "0 frame 1 2 3 4;0 b 1 2 3 4;");
}

TEST(AtlasFormats, EachImageIsAPage) {
  EXPECT_EQ(atlas_in(R"({"a.png": {"s": [1, 2, 3, 4]}, "b.png": {"t": [1, 2, 3, 4]}})"),
            "0 s 1 2 3 4;1 t 1 2 3 4;");
  EXPECT_EQ(atlas_in(R"({"meta": {"image": "a.png,b.png"}, "frames": {"s": {"frame": {"idx": 1, )" +
                     a_rectangle + R"(}}, "t": {"frame": {)" + a_rectangle + "}}}}"),
            "1 s 1 2 3 4;0 t 1 2 3 4;");
}

TEST(AtlasFormats, GodotTexturesAreFollowedToWhatTheyAreCutFrom) {
  EXPECT_EQ(
      atlas_in(a_godot_image +
               "[sub_resource type=\"CanvasTexture\" id=\"c\"]\ndiffuse_texture = ExtResource(\"1\")\n" +
               atlas_texture("s", "ExtResource(\"1\")", "8, 8, 4, 6") +
               atlas_texture("t", "SubResource(\"c\")", "0, 0, 1, 1") +
               atlas_texture("u", "SubResource(\"s\")", "0, 0, 2, 0")),
      "0 s 8 8 4 6;0 t 0 0 1 1;1 u 0 0 2 6;");
}

TEST(AtlasFormats, AGodotSideOfZeroIsTheWholeImage) {
  const std::string file = a_godot_image + atlas_texture("s", "ExtResource(\"1\")", "0, 2, 0, 4");
  EXPECT_EQ(atlas_in(file, {Units::of_pixels(16)}), "0 s 0 2 16 4;");
  EXPECT_TRUE(atlas_in(file).starts_with(
      "0 s 0 2 16384 4;the AtlasTexture in line 3 spans an image of unknown size"));
}

TEST(AtlasFormats, AScriptInAGodotSceneIsNoResource) {
  EXPECT_EQ(
      atlas_in(a_godot_image +
               "[sub_resource type=\"GDScript\" id=\"g\"]\nscript/source = \"print(\\\";\\\")\n" +
               "[sub_resource type=AtlasTexture id=2]\nregion = 3\n\"\n" +
               atlas_texture("s", "ExtResource(\"1\")", "1, 2, 3, 4") + "[node name=\"a\"]\nregion = 5"),
      "0 s 1 2 3 4;");
}

TEST(AtlasFormats, AnOldTpsheetHasNoBorders) {
  EXPECT_EQ(atlas_in(":format=40000\na;1;2;3;4;0.5;0.5\nb;8;8;9;9;0.5;0.5;3;0;0;4;0;0;5;1;0;1;2"),
            "0 a 1 2 3 4;0 b 8 8 4 5;");
}

}  // namespace
}  // namespace squarecheck::cli
