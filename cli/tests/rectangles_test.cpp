// Outside packers in the rectangle protocol, through the real program.
#include "cli/tests/program.hpp"

namespace squarecheck::cli {
namespace {

class Rectangles : public Program {
 protected:
  // A packer of one row, which runs `on_piece` before it answers for a piece of `w` by `h`. Gives its flags.
  [[nodiscard]] std::string row_packer(const std::string& on_piece = "",
                                       const std::string& on_free = ":") const {
    write("row.sh", "answer() {\n" + on_piece + R"(
if [ $((x + w)) -gt $W ] || [ $h -gt $H ]; then echo full; else echo $x 0; x=$((x + w)); fi; }
while read -r word w h; do case $word in
  new) x=0 W=$w H=$h batch= ;;
  put) answer ;;
  add) batch="$batch $w,$h" ;;
  pack) for size in $batch; do w=${size%,*} h=${size#*,}; answer; done ;;
  free) )" + on_free + " ;;\nesac; done");
    return " --exec 'sh row.sh' --pieces rectangles";
  }
};

TEST_F(Rectangles, SendsTheLinesOfTheProtocol) {
  write("case.txt", "300x200 2000x10 5 free 0 free 1 7x8");
  write("echo.sh",
        "while read -r line; do echo \"$line\" >>lines; case $line in put\\ 2000*) echo full ;; put\\ 5*) "
        "echo 0 0 page 1 ;; put*) echo 0 0 turned ;; esac; done");
  expect(
      1,
      "squarecheck pack case.txt --keep-going --pixels 1024x512 --pieces rectangles --can turn,free,pages "
      "--exec 'sh echo.sh'",
      {"piece 0: 300x200 at (0, 0), turned, page 0", "piece 1: 2000x10 refused", "piece 1 is not in place"});
  EXPECT_TRUE(read("lines").starts_with("new 1024 512\nput 300 200\nput 2000 10\nput 5 5\nfree 0\nput 7 8\n"))
      << read("lines");
}

TEST_F(Rectangles, ASoundPackerPassesOnSheetsOfEveryKind) {
  expect(0, "squarecheck verify --cases 440" + row_packer(), {"and other sheets", "empty-sheet"});
  expect(0, "squarecheck verify --cases 40 --can batch --pixels 300x70" + row_packer());
}

TEST_F(Rectangles, AnOverlapIsShrunkNamedDrawnAndReplayed) {
  const std::string flags = row_packer("", "x=0") + " --can free";
  expect(1, "squarecheck verify --cases 40 --report r.html --out run" + flags,
         {"on 2x1: 1*2 free ", ") at (0, 0) overlaps piece "});
  expect(0, "cat r.html run/*.txt",
         {"Refuted: geometry", "data-gone", "# format: 2", "# pixels: 2x1", "# can: free", "\nfree "});
  expect(1, "squarecheck replay run --exec 'sh row.sh' --format json", {"overlaps"});
  EXPECT_EQ(expect(1, "squarecheck merge run --format json")
                .json()["claims"][0]["counterexamples"][0]
                .count("pieces"),
            1U);
}

TEST_F(Rectangles, ShardsMergeIntoTheResultOfOneRun) {
  const std::string run = "squarecheck verify --cases 60 --budget 0.9 --format json" + row_packer();
  expect(0, run + " --shard 0/2 --out s; " + run + " --shard 1/2 --out s; true");
  EXPECT_EQ(expect(1, "squarecheck merge s --format json --exec 'sh row.sh'").out, expect(1, run).out);
}

TEST_F(Rectangles, AnAnswerThatWasNotAllowedNamesItsFlag) {
  expect(1, "squarecheck verify --cases 5" + row_packer("echo 0 0 turned; return"),
         {"rubbish", "--can turn"});
  expect(1, "squarecheck verify --cases 5" + row_packer("echo 0 0 page 1; return"),
         {"rubbish", "--can pages"});
}

TEST_F(Rectangles, IdenticalPiecesAtOnePlaceAreAnOverlapUnlessAllowed) {
  write("twice.txt", "3x2*2");
  const std::string run = "squarecheck replay twice.txt" + row_packer("echo 0 0; return");
  expect(1, run, {"overlaps"});
  expect(0, run + " --aliases");
  // The flag is advised only where it helps.
  EXPECT_EQ(expect(1, run + " --shrink").out.find("--aliases"), std::string::npos);
  expect(1, "squarecheck replay twice.txt --shrink" + row_packer(R"([ $x = 0 ] && first=$w,$h
    [ $x = 0 ] || [ $w,$h != $first ] || { echo 0 0; return; })"),
         {"--aliases rules this out"});
}

TEST_F(Rectangles, KeepsToTheGivenSizes) {
  const std::string flags = row_packer("echo $w $h >>sizes") + " --pixels 64 --jobs 1";
  write(
      "atlas.json",
      R"({"frames": {"a": {"frame": {"x": 0, "y": 0, "w": 9, "h": 4}}, "b": {"frame": {"x": 9, "y": 0, "w": 7, "h": 30}}}})");
  EXPECT_EQ(expect(0, "squarecheck verify --cases 20 --like atlas.json" + flags +
                          " >/dev/null && sort -u sizes && rm sizes")
                .out,
            "7 30\n9 4\n");
  expect(0, "squarecheck verify --cases 4 --sides 5..9" + flags + " && ! grep -v '^[5-9] [5-9]$' sizes");
}

TEST_F(Rectangles, AttackSaysWhatItsFigureIsWorth) {
  const Ran ran = expect(0, "squarecheck attack --steps 20 --pixels 24 --format json" + row_packer(),
                         {"sliver", "--sides", "median fill"});
  EXPECT_LT(std::stod(ran.json()["area"].get<std::string>()),
            std::stod(ran.json()["median"].get<std::string>()));
}

TEST_F(Rectangles, PacksIntoJsonThatCheckReadsWithNoFlag) {
  write("sprites.csv", "name,w,h\nhero,30,20\n\"a, b\",5,60\n");
  expect(0,
         "squarecheck pack sprites.csv --pixels 100x70 --format json" + row_packer() +
             " | tee p.json | squarecheck check - && cat p.json",
         {"2 boxes inside 100 by 70", R"("name": "a, b")"});
}

TEST_F(Rectangles, FlagsThatCannotBeHonouredAreBadUsage) {
  expect(2, "squarecheck verify --pieces rectangles", {"takes only squares"});
  expect(2, "squarecheck attack --pixels 64x32", {"square sheet"});
  expect(2, "squarecheck verify --packer bricks --padding 1 --pixels 64", {"keeps no distance"});
  expect(2, "squarecheck verify --exec cat --can free,batch", {"free does not go with batch"});
  expect(2, "squarecheck verify --exec cat --can fly", {"turn, free, pages, batch"});
  expect(2, "squarecheck verify --exec cat --sides 9..8", {"--sides"});
  expect(2, "squarecheck verify --exec cat --claim space-returns", {"--can free"});
  expect(2, "echo 3x4 | squarecheck pack - --exec cat", {"--pieces rectangles"});
}

}  // namespace
}  // namespace squarecheck::cli
