// `check` on whole projects.
#include <fmt/format.h>

#include "cli/tests/program.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

using Projects = Program;

std::string godot_slice(std::string_view region, std::string_view image = "res://p.png") {
  return fmt::format(
      "[gd_resource type=\"AtlasTexture\"]\n[ext_resource path=\"{}\" id=1]\n[resource]\n"
      "atlas = ExtResource( 1 )\nregion = Rect2( {} )\n",
      image, region);
}

TEST_F(Projects, EachSmallFolderGetsItsRightResult) {
  std::ifstream expected(SOURCE_DIR "/cli/tests/atlases/folders/EXPECTED.tsv");
  const std::string check = "squarecheck check \"$SOURCE\"/cli/tests/atlases/folders/";
  int folders = 0;
  for (std::string line; std::getline(expected, line);) {
    const std::vector<std::string_view> cells = split(line, '\t');
    if (folders++ > 0) expect(cells[1].front() - '0', concat(check, cells[0]));
  }
  EXPECT_EQ(folders, 10);
  expect(0, check + "lfs-pointer", {"tools.png is a Git LFS pointer"});
  expect(0, check + "font-image-larger", {"differs from the declared page"});
  expect(2, check + "godot-conflict-in-line-1", {"merge conflict"});
}

TEST_F(Projects, AFileWithoutMarksIsPassedOverHoweverLoose) {
  write("a.atlas", "p.png\nsize: 8,8\ns\nbounds: 0,0,4,4\n");
  const std::array others{
      R"({"volume": 3,})",
      R"({"frames": [1, 2, 3,], "meta": {"loop": true}})",
      R"({"player": {"x": 10.5, "y": 3, "w": 4, "h": 4}, "door": {"x": 11, "y": 3, "w": 4, "h": 4}})",
      R"({"items": [{"x": 10, "y": 3, "width": 4, "height": 4}, "key"]})",
      R"([{"x": 10, "y": 3, "w": 4, "h": 4}])",
      "<map><layer></map>",
      "<plist><dict><key>frames</key><array/></plist>",
      "bplist00",
      "images {\n  image: \"/a.png\"\n}\n",
      "name,level\n\"unclosed,3\n",
      "camera:\n  bounds: 0, 0, 10, 10\n",
      "[gd_scene format=3]\n[node name=\"a\"]\ntext = \"never closed\n",
      "fileFormatVersion: 2\nTextureImporter:\n  spriteMode: 1\n  bad: [\n",
      ""};
  for (std::size_t i = 0; i < others.size(); ++i) {
    for (const char* ending : {"json", "atlas", "csv"}) write(fmt::format("{}.{}", i, ending), others.at(i));
  }
  expect(0, "squarecheck check . --verbose",
         {"1 file valid, 0 invalid, 0 not read", "0.json: passed over: it has the marks of no"});
}

TEST_F(Projects, ADamagedAtlasIsAnErrorWhateverItsName) {
  const std::string frames = R"("frames": {"a": {"frame": {"x": 0, "y": 0, "w": 4, "h": 4}}})";
  const std::array damaged{'{' + frames,
                           frames + '}',
                           '{' + frames + ",,}",
                           "Warning: slow\n{" + frames + '}',
                           std::string("p.png\nsize: 8,"),
                           "<<<<<<< HEAD\n{\n=======\n{ \n>>>>>>> other\n" + frames + '}',
                           std::string(R"({"p.png": {"a": [0, 0, 4)"),
                           std::string(R"(<TextureAtlas><SubTexture name="a" x="0")"),
                           std::string("common lineHeight=9 scaleW=8 scaleH=8\nchar id=1 x=0 y=0 width="),
                           std::string("p.png\nsize: 8,8\ns\nbounds: 0,0,4"),
                           godot_slice("0, 0, 4"),
                           godot_slice("0, 0, 4, 4").substr(10),
                           godot_slice("0, 0, 4, 4") + "<<<<<<< HEAD\n=======\n>>>>>>> other\n"};
  expect(0, "mkdir art && cp \"$SOURCE\"/cli/tests/atlases/alias-frames.json art");
  for (const std::string& text : damaged) {
    write("art/sheet.bytes", text);
    EXPECT_EQ(expect(2, "squarecheck check art --format json").json()["passed_over"], 0) << text;
  }
}

TEST_F(Projects, FilesThatCutFromOneImageAreJudgedTogether) {
  expect(0, "mkdir -p game/ui other && touch game/project.godot other/project.godot");
  write("game/a.tres", godot_slice("0, 0, 8, 8"));
  write("game/alias.tres", godot_slice("0, 0, 8, 8"));
  write("game/b.tres", godot_slice("8, 0, 8, 8"));
  write("other/a.tres", godot_slice("4, 4, 8, 8"));
  expect(0, "squarecheck check .", {"4 files valid"});
  expect(1, "squarecheck check . --padding 1", {"closer than the padding"});
  write("game/ui/c.tres", godot_slice("15, 7, 8, 8", "../p.png"));
  const auto json =
      expect(1, "squarecheck check game --format json --report r.html", {"a box of game/b.tres"}).json();
  EXPECT_EQ(json["files"][3]["fault"]["other"]["file"], "game/b.tres");
  EXPECT_EQ(json["files"][3]["boxes"], 1);
  expect(1, "squarecheck check game/b.tres game/ui/c.tres");
  for (const char* glob : {"ui", "ui/", "c.*", "game/ui/*", "./game/ui", "'**/c.tres'"})
    expect(0, concat("set -f; squarecheck check game --exclude ", glob),
           {"3 files valid", "excluded 1 path"});
  expect(1, "squarecheck check game --exclude u --exclude game");
}

TEST_F(Projects, WithABaselineOnlyNewFaultsFail) {
  const std::string page = "p.png\nsize: 32,32\n";
  const std::string a = "a\nbounds: 0,0,8,8\n";
  const std::string b = "b\nbounds: 4,4,8,8\n";
  expect(0, "mkdir art");
  write("art/s.atlas", page + a + b);
  write("art/1.tres", godot_slice("0, 0, 8, 8"));
  write("art/2.tres", godot_slice("4, 4, 8, 8"));
  expect(0, "squarecheck check art --write-baseline base.txt");
  EXPECT_EQ(read("base.txt"),
            "# squarecheck baseline, format 1\n"
            "art/s.atlas\tp.png\toverlap\t8x8+0+0\t8x8+4+4\ta, "
            "b\nres://p.png\t-\toverlap\t8x8+0+0\t8x8+4+4\t-, -\n");

  write("art/s.atlas", page + "c\nbounds: 20,0,4,4\n" + b + a);
  write("art/0.tres", godot_slice("4, 4, 8, 8"));
  EXPECT_EQ(
      expect(0, "cd art && squarecheck check . --baseline ../base.txt --format json").json()["stale"].size(),
      0U);
  write("art/s.atlas", page + a + "b\nbounds: 3,4,8,8\n");
  expect(1, "squarecheck check art --baseline base.txt", {"'b'", "no longer applies: art/s.atlas"});
  expect(0, "rm art/s.atlas; squarecheck check art --baseline base.txt", {"no longer applies: art/s.atlas"});

  expect(2, "squarecheck check art --write-baseline art/1.tres", {"not written over"});
  expect(2, "sed -i 's/format 1/format 2/' base.txt; squarecheck check art --baseline base.txt",
         {"format '2'"});
}

TEST_F(Projects, ABaselineHoldsMoreFaultsThanAreListed) {
  const std::string check = "squarecheck check t.csv --pixels 4000 ";
  expect(0, "(echo x,y,side; seq -f %g,0,2 1500) >t.csv; " + check + "--write-baseline base.txt");
  expect(0, check + "--baseline base.txt", {"1,499 in the baseline"});
  expect(1, "echo 1500,0,2 >>t.csv; " + check + "--baseline base.txt", {"2 new faults"});
}

}  // namespace
}  // namespace squarecheck::cli
