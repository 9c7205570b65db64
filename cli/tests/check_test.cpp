#include <fmt/format.h>

#include "cli/tests/program.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

using Atlases = Program;
using namespace std::string_literals;

const std::string png_32_by_16 = "\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x20\0\0\0\x10"s;

TEST_F(Atlases, EachSmallFileGetsItsRightResult) {
  std::ifstream expected(SOURCE_DIR "/cli/tests/atlases/EXPECTED.tsv");
  int files = 0;
  for (std::string line; std::getline(expected, line);) {
    const std::vector<std::string_view> cells = split(line, '\t');
    if (files++ == 0) continue;
    const Ran ran = expect(cells[2].front() - '0',
                           fmt::format("squarecheck check \"$SOURCE\"/cli/tests/atlases/{} {} --format json",
                                       cells[0], cells[1]));
    EXPECT_EQ(ran.code == 2 ? cells[3] : ran.json()["boxes"].dump(), cells[3]) << line;
  }
  EXPECT_EQ(files, 21);
}

TEST_F(Atlases, EveryFaultIsListedAndAliasesAreCounted) {
  const std::string check = "squarecheck check \"$SOURCE\"/cli/tests/atlases/three-faults.json";
  const nlohmann::json json = expect(1, check + " --format json").json();
  ASSERT_EQ(json["faults"].size(), 3U);
  EXPECT_EQ(json["fault"], json["faults"][0]);
  EXPECT_EQ(json["faults"][2]["box"]["name"], "tray");
  EXPECT_EQ(json["aliases"], 1);
  EXPECT_EQ(json["format"], "texturepacker");
  expect(1, check + " --no-aliases", {"4 faults", "1 alias", "'mug-again'", "fill 0.375"});
}

TEST_F(Atlases, IdenticalRowsOfATableOverlapUnlessAllowed) {
  expect(0, "(echo x,y,side; yes 0,0,4 | head -n 5000) >t.csv; true");
  EXPECT_EQ(
      expect(1, "squarecheck check t.csv --pixels 8 --format json", {"--aliases"}).json()["faults"].size(),
      1000U);
  expect(0, "squarecheck check t.csv --pixels 8 --aliases", {"4,999 aliases", "fill 0.25"});
}

TEST_F(Atlases, ATurnedRowIsReadAsTheFlagSays) {
  const std::string check =
      "squarecheck check \"$SOURCE\"/cli/tests/atlases/rot-column.csv --pixels 32 --turned ";
  expect(1, check + "before");
  expect(0, check + "after");
  for (const std::string field : {"rotate", "rotation", "flipped"})
    expect(2, "printf 'x,y,w,h," + field + "\\n0,0,3,1,90' | squarecheck check - --pixels 8",
           {field + "' is ambiguous"});
}

TEST_F(Atlases, KeepTheirPaddingAndBorder) {
  for (const std::string x : {"8", "8.0000000001"}) {
    write("t.csv", "x,y,w,h\n2,2,4,4\n" + x + ",3,4,4\n");
    expect(0, "squarecheck check t.csv --pixels 15x9 --padding 2 --border 2");
    expect(1, "squarecheck check t.csv --pixels 15x9 --padding 3", {"closer than the padding of 3"});
    expect(1, "squarecheck check t.csv --pixels 15x8 --border 2", {"box 2", "closer than the border"});
  }
}

TEST_F(Atlases, MeshesAreJudgedByTheirTriangles) {
  const auto sheet = [](int x) {
    return fmt::format(R"({{"frames": {{
      "a": {{"frame": {{"x": 0, "y": 0, "w": 8, "h": 8}}, "verticesUV": [[0, 0], [8, 0], [0, 8]], "triangles": [[0, 1, 2]]}},
      "b": {{"frame": {{"x": 0, "y": 0, "w": 8, "h": 8}}, "verticesUV": [[8, 8], [{}, 0], [0, 8]], "triangles": [[0, 1, 2]]}}}},
      "meta": {{"size": {{"w": 8, "h": 8}}}}}})",
                       x);
  };
  write("apart.json", sheet(8));
  write("meet.json", sheet(7));
  expect(0, "squarecheck check apart.json", {"0 aliases", "fill 1"});
  expect(1, "squarecheck check meet.json", {"their triangles meet"});
}

TEST_F(Atlases, ABinaryFontIsReadAndItsChannelsAreJudgedApart) {
  const auto glyph = [](char id, char x, char channel) {
    return std::string{id, 0, 0, 0, x, 0, 0, 0, 5, 0, 5, 0, 0, 0, 0, 0, 0, 0, 0, channel};
  };
  const auto font = [&](char bits) {
    return "BMF\3\2\17\0\0\0"s + std::string{0, 0, 0, 0, 16, 0, 8, 0, 1, 0, bits, 0, 0, 0, 0} +
           "\3\6\0\0\0a.png\0"s + "\4\50\0\0\0"s + glyph(65, 0, 1) + glyph(66, 4, 2);
  };
  write("plain.fnt", font(0));
  write("packed.fnt", font(1));
  write("short.fnt", font(0).substr(0, 50));
  expect(1, "squarecheck check plain.fnt", {"'glyph 66'", "16 by 8", "bmfont-binary"});
  expect(0, "squarecheck check packed.fnt");
  expect(2, "squarecheck check short.fnt", {"cut short"});
}

TEST_F(Atlases, TakeTheirSizeFromThePngOrSayThatTheEdgesWereNotJudged) {
  write(
      "a.xml",
      R"(<!-- first --><?xml version="1.0"?><TextureAtlas imagePath="img/p.png"><SubTexture name="s" x="30" y="0" width="8" height="8"/></TextureAtlas>)");
  expect(0, "squarecheck check a.xml", {"edges were not judged"});
  write("p.png", png_32_by_16);
  expect(1, "squarecheck check a.xml", {"32 by 16", "that of p.png"});
  expect(2, "squarecheck check p.png", {"PNG image"});
}

TEST_F(Atlases, APngThatIsSmallerThanItsPageGetsANote) {
  write("a.atlas", "p.png\nsize: 32,32\ns\nbounds: 0,0,4,4\n");
  write("p.png", png_32_by_16);
  expect(0, "squarecheck check a.atlas", {"p.png is 32x16, smaller than the declared page of 32x32"});
}

TEST_F(Atlases, UnityAndGodotFindTheirOwnImageAndNoOther) {
  write("a.png", png_32_by_16);
  const std::string meta =
      "fileFormatVersion: 2\nTextureImporter:\n  spriteMode: 2\n  spriteSheet:\n    sprites:\n"
      "    - rect: {x: 0, y: 10, width: 8, height: 8}\n";
  write("a.png.meta", meta);
  write("a.psd.meta", meta);
  expect(1, "squarecheck check a.png.meta", {"outside"});
  expect(0, "squarecheck check a.psd.meta", {"edges were not judged"});
  write("a.tres",
        "[gd_resource type=\"AtlasTexture\"]\n[ext_resource path=\"res://art/p.png\" id=1]\n[resource]\n"
        "atlas = ExtResource( 1 )\nregion = Rect2( 0, 10, 8, 8 )\n");
  expect(0, "squarecheck check a.tres", {"edges were not judged"});
  expect(1,
         "mkdir art ui && touch project.godot && mv a.png art/p.png && mv a.tres ui && squarecheck check "
         "ui/a.tres",
         {"that of p.png"});
}

TEST_F(Atlases, AVeryLongNameLosesItsMiddle) {
  write("t.csv", "name,x,y,side\nfirst" + std::string(1'000'000, '-') + "last,0,0,2000\n");
  const Ran ran =
      expect(1, "seq -f a,%g,0,1 1000 >>t.csv; squarecheck check t.csv --pixels 2000 --format json",
             {"'first--", "-...-", "--last'"});
  EXPECT_LT(ran.out.size() + ran.err.size(), 2'000'000U);
}

TEST_F(Atlases, XmlEntitiesAreNeitherLoadedNorExpanded) {
  write("other.txt", "loaded");
  write(
      "a.xml",
      R"(<!DOCTYPE a [<!ENTITY e SYSTEM "other.txt">]><TextureAtlas width="4" height="4"><SubTexture name="&e;&amp;" width="8" height="8"/></TextureAtlas>)");
  expect(1, "squarecheck check a.xml", {"'&e;&'"});
}

TEST_F(Atlases, WhatIsNotReadIsRefusedByItsName) {
  write("b.plist", "bplist00");
  expect(2, "squarecheck check b.plist", {"binary plist"});
  expect(2, "squarecheck check \"$SOURCE\"/cli/tests/atlases/css-overlap.css", {"CSS"});
  expect(2, "echo '<map/>' | squarecheck check -", {"root 'map'"});
  expect(2, "echo '{\"a\": 1}' | squarecheck check -", {"no list such as 'frames'"});
  expect(2, "echo '<TextureAtlas>' | squarecheck check -", {"not valid XML"});
}

TEST_F(Atlases, JsonLinesAndLongListsAreRead) {
  expect(
      1,
      R"(printf '{"x":0,"y":0,"w":4,"h":4,"bin":1}\n{"x":0,"y":0,"w":5,"h":4,"bin":0}\n{"x":3,"y":3,"w":4,"h":4,"bin":1}\n' | squarecheck check - --pixels 8)",
      {"page 1: box 3 (line 3", "json-lines"});
  expect(0, "echo '1*70000' | squarecheck pack - --pixels 1024 --format json | squarecheck check -",
         {"70,000 boxes inside 1024 by 1024"});
}

TEST_F(Atlases, ManyAreCheckedAtOnceAndTheWorstDecides) {
  const std::string check = "cd \"$SOURCE\"/cli/tests/atlases && squarecheck check alias-frames.json ";
  expect(0, check + "msdf-valid.json", {"msdf-valid.json: valid"});
  EXPECT_EQ(expect(1, check + "three-faults.json --format json").json()["files"].size(), 2U);
  expect(2, check + "no-size.csv three-faults.json", {"--pixels", "3 faults"});
}

TEST_F(Atlases, ArePicturedTheWayUpThatTheirFormatMeans) {
  expect(0,
         "squarecheck check \"$SOURCE\"/cli/tests/atlases/gdx-new-pages-valid.atlas --svg a.svg && cat a.svg",
         {"y ↓", ">barrow<", "shed-b.png"});
  expect(0,
         "squarecheck check \"$SOURCE\"/cli/tests/atlases/msdf-valid.json --svg a.svg && ! grep medium a.svg "
         "&& cat a.svg",
         {"y ↑"});
}

TEST_F(Atlases, AFolderIsSearchedAndWhatIsNoAtlasIsCounted) {
  expect(
      0,
      "mkdir -p 'art/[ui]' art/.cache none && cp \"$SOURCE\"/cli/tests/atlases/alias-frames.json 'art/[ui]'");
  write("art/p.png", png_32_by_16);
  write("art/settings.json", R"({"volume": 3})");
  write("art/notes.md", "An atlas has lines such as\nbounds: 1,2,3,4\n");
  write("art/.cache/old.json", "{");
  expect(0, "squarecheck check art", {"1 file valid, 0 invalid, 0 not read; passed over 3 files"});
  expect(0, "cd art && squarecheck check '[ui]'", {"[ui]/alias-frames.json: valid"});
  expect(2, "squarecheck check none", {"holds no atlas"});

  write("art/cut.json", R"({"frames": [)");
  write("art/a&b.atlas", "p.png\nsize: 32,16\n<s>\nbounds: 30,0,4,4\n");
  EXPECT_EQ(expect(2, "squarecheck check art --junit j.xml --format json").json()["passed_over"], 3);
  expect(0, "cat j.xml",
         {R"(tests="3" failures="1" errors="1")", R"(name="art/a&amp;b.atlas")", "&lt;s&gt;"});
}

TEST_F(Atlases, AReportOnManyListsThemAllAndDrawsTheFirstFaults) {
  for (int i = 0; i < 100; ++i)
    write(fmt::format("{}.atlas", i), fmt::format("p.png\nsize: 8,8\ns\nbounds: {},0,4,4\n", i < 70 ? 0 : 6));
  expect(1, "squarecheck check *.atlas --report r.html");
  EXPECT_EQ(expect(0, "grep -c '<tr><td>' r.html; grep -c '<figure>' r.html").out, "100\n20\n");
  EXPECT_LT(read("r.html").find("99.atlas"), read("r.html").find(">0.atlas"));
}

TEST_F(Atlases, ASmallFaultIsEnlargedWithTheNamesAroundIt) {
  write("t.csv", "name,x,y,w,h\nhero-walking,900,900,20,20\ncoin-spinning,919,900,20,20\n");
  expect(1, "squarecheck check t.csv --pixels 4096 --svg large.svg");
  expect(0, "cat large.svg", {"1: overlap, enlarged", ">hero-walking</text>", "y ↓"});
  write("t.csv", "x,y,w,h\n0,0,4,4\n2,2,4,4\n");
  expect(0, "! squarecheck check t.csv --pixels 8 --svg small.svg && ! grep enlarged small.svg");
}

}  // namespace
}  // namespace squarecheck::cli
