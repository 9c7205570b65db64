// Growing, clearing, repacking, traits and exhaustive runs, through the real program.
#include "cli/tests/program.hpp"

namespace squarecheck::cli {
namespace {

class Allocators : public Program {
 protected:
  // One row that never frees. `first` is a further case of the shell's `case`, which goes before the sound
  // ones.
  [[nodiscard]] std::string strip(const std::string& first = "") const {
    write(
        "strip.sh",
        R"(put() { if [ $((x + $1)) -gt $W ] || [ $2 -gt $H ]; then echo full; else echo $x 0; x=$((x + $1)) all="$all $1"; fi; }
while read -r word w h; do case "$word $w $h" in
)" + first + R"(
  new*) x=0 W=$w H=$h all= ;;
  put*) put $w $h ;;
  grow*) W=$w H=$h ;;
  clear*) x=0 all= ;;
  repack*) old=$all x=0 all=; for w in $old; do put $w 1; done ;;
esac; done)");
    return " --exec 'sh strip.sh' --pieces rectangles --can grow,clear,repack";
  }
};

TEST_F(Allocators, PackSendsEachOperationAndPrintsWhereThePiecesEndUp) {
  write("case.txt", "2x1 clear 3x1 grow 9 x 2 4x2 repack");
  const std::string flags = " --pixels 4x1" + strip("repack*) echo 6 0; echo 0 0 size 5 2 ;;");
  expect(0, "squarecheck pack case.txt" + flags,
         {"the sheet cleared", "grown to 9x2", "piece 1 now at (6, 0)"});
  EXPECT_EQ(expect(0, "squarecheck pack case.txt --format csv" + flags).out,
            "x,y,width,height,page,freed\n0,0,2,1,0,true\n6,0,3,1,0,false\n0,0,5,2,0,false\n");
  expect(0, "squarecheck pack case.txt --format json" + flags + " | squarecheck check -", {"9 by 2"});
  expect(1, "squarecheck pack case.txt --pixels 4x1" + strip("repack*) echo full; echo 0 0 ;;"),
         {"piece 1 dropped"});
}

TEST_F(Allocators, AFaultAtARequestWithoutAnAnswerNamesThatRequest) {
  for (const std::string wrong : {"grow*) echo ok ;;", "grow*) exit 5 ;;"})
    expect(1, "echo grow 9x9 1 | squarecheck replay - --pixels 8" + strip(wrong),
           {R"(may be "grow 9 9" before that)"});
}

TEST_F(Allocators, ALineThatCouldMeanTwoThingsOrNoneIsRefused) {
  const std::string replay = " | squarecheck replay - --pixels 8" + strip();
  expect(2, "echo grow 16 16" + replay, {"'grow 16'", "WIDTHxHEIGHT"});
  expect(2, "echo 2 repak" + replay, {"'repak'", "clear, repack"});
}

TEST_F(Allocators, TraitsAreListedButFailARunOnlyWhenNamed) {
  const std::string run = "squarecheck verify --cases 60" + strip();
  const auto traits = expect(0, run + " --format json --out run").json()["traits"];
  std::map<std::string, std::string> verdicts;
  for (const auto& trait : traits) verdicts[trait["id"]] = trait["verdict"];
  EXPECT_EQ(verdicts, (decltype(verdicts){{"monotone", "holds"},
                                          {"clear-is-fresh", "holds"},
                                          {"growth-is-usable", "holds"},
                                          {"finds-room", "refuted"}}));
  EXPECT_EQ(traits.back()["counterexample"]["pieces"].size(), 2U);
  expect(0, "squarecheck merge run && ! ls run/*.txt", {"kept", "broken on "});
  expect(1, run + " --claim finds-room --out named", {"it would have fitted at (0, 1)"});
  expect(1, "grep -h format named/*.txt && squarecheck replay named --exec 'sh strip.sh'",
         {"format: 3", "finds-room is violated"});
}

TEST_F(Allocators, AFaultOfGrowthIsShrunkReportedAndReplayed) {
  expect(1, "squarecheck verify --cases 40 --out run --report r.html" + strip("grow*) W=$w H=$h x=0 ;;"),
         {"on 1x1: 1 grow ", "overlaps piece 0"});
  expect(0, "cat r.html", {"the sheet was grown to"});
  expect(1, "squarecheck replay run/geometry-????????.txt --svg a.svg --exec 'sh strip.sh'",
         {"overlaps piece 0"});
}

TEST_F(Allocators, ACrashOnExtremeSheetsNamesTheFlagAndHidesNothing) {
  const std::string flags = strip(R"(new\ [1-6]\ *|new\ *\ [1-6]) exit 9 ;; clear*) all= ;;)");
  expect(1, "squarecheck verify --cases 130 --out run" + flags,
         {"--sheets 7..", "empty-sheet is refuted", "on 7x7: 1 clear", "130 cases"});
  expect(1, "squarecheck merge run --format json", {"\"crash\""});
  expect(0, "squarecheck verify --cases 130 --sheets 7..99 --skip empty-sheet" + flags);
}

TEST_F(Allocators, AnExhaustiveRunSaysItsCountFirstAndItsFactLastAndShardsAtLength) {
  const std::string run = "squarecheck verify --exhaustive 3 --sheets 1..2" + strip();
  const std::string out = expect(0, run, {"sequences to try"}).out;
  EXPECT_TRUE(out.ends_with("It tried every sequence of up to 3 events on sheets up to 2x2.\n")) << out;
  expect(0, run + " --shard 0/2 --out s && " + run + " --shard 1/2 --out s");
  EXPECT_EQ(expect(0, "squarecheck merge s --exec 'sh strip.sh'").out, out);
  expect(2, "squarecheck verify --sheets 1..2 --shard 0/2 --out s" + strip(), {"--exhaustive"});
  expect(2, "squarecheck verify --exhaustive 12" + strip(), {"too many", "--exhaustive 6 makes"});
  expect(1, "squarecheck verify --exhaustive 3" + strip("clear*) all= ;;"), {"on 1x1: 1 clear 1"});
  expect(1, "squarecheck verify --exhaustive 3" + strip("'put 3 2') [ $x = 1 ] && exit 9; put $w $h ;;"),
         {"crash", "1 3x2"});
}

TEST_F(Allocators, ExhaustiveRunsNeedNoAdapterAndOrdinaryRunsHaveAPart) {
  expect(0, "squarecheck verify --packer lanes --exhaustive 4",
         {"4,680 sequences", "up to 4 events on a sheet of 8x8"});
  expect(0, "squarecheck verify --cases 350" + strip(),
         {"Among the cases was every sequence of up to 1 event on sheets up to 4x4"});
}

TEST_F(Allocators, BadLinesAndAnswersAreQuoted) {
  const auto bad_case = [&](const std::string& line, std::string_view words) {
    expect(2, "echo '" + line + "' | squarecheck replay - --pixels 4 --sheets 1..64" + strip(), {words});
  };
  bad_case("1 grow 3x9", "'grow 3x9': the sheet is 4x4");
  bad_case("1 grow 65x9", "'grow 65x9': --sheets");
  bad_case("1 grow 8xq", "'grow 8xq'");
  bad_case("1 grow", "'grow'");
  bad_case("1 repack2", "'repack2'");
  expect(2, "echo 1 clear | squarecheck replay - --exec cat --can free", {"'clear' needs", "--can clear"});

  const auto bad_answer = [&](const std::string& first, std::string_view words) {
    expect(1, "echo 2 1 repack | squarecheck replay - --pixels 4 --timeout 0.3" + strip(first), {words});
  };
  bad_answer("put*) echo 0 0 size 2 1 ;;", "\"0 0 size 2 1\", which holds less room");
  bad_answer("put*) echo 0 0 size 2 ;;", "\"0 0 size 2\"");
  bad_answer("repack*) echo moved ;;", R"("repack" with "moved")");
  bad_answer("repack*) echo 0 0 ;;", "one answer for each piece in place");
}

TEST_F(Allocators, FlagsThatCannotBeHonouredAreBadUsage) {
  expect(2, "squarecheck verify --exec cat --can repack,batch", {"repack does not go with batch"});
  expect(2, "squarecheck verify --exec cat --skip geometry", {"always judged"});
  expect(2, "squarecheck verify --exec cat --can clear --skip monotone --claim monotone",
         {"--skip waives it"});
  expect(2, "squarecheck verify --exec cat --align 0", {"--align"});
  expect(2, "squarecheck verify --exec cat --sheets 8..16 --pixels 32", {"--sheets"});
  expect(2, "squarecheck verify --exec cat --claim clear-is-fresh", {"--can clear"});
  expect(2, "squarecheck verify --pixels 64 --align 4", {"--exec"});
}

TEST_F(Allocators, APictureStopsAtTheFaultAndShowsHeldRoomAndTheEarlierSheet) {
  write("case.txt", "2x1 grow 8x2 3x1 clear");
  expect(1, "squarecheck replay case.txt --pixels 4x2 --svg a.svg" + strip("put\\ 2*) echo 0 0 size 4 2 ;;"));
  expect(0, "cat a.svg",
         {"piece 0: size 2x1", "piece 1: size 3x1", "room held for a piece", "sheet before it grew", "y ↓"});
}

TEST_F(Allocators, ARefusalWithoutABudgetIsPicturedUntilTheSheetChanges) {
  write("case.txt", "3x1 grow 4x2 2x1 clear");
  const std::string replay = "squarecheck replay case.txt --pixels 4x2 --svg a.svg --report r.html";
  expect(0, replay + strip(), {"3 of the 4 events were sent", "it would have fitted at (0, 1)"});
  expect(0, "grep -q '>refused<' a.svg && cat r.html",
         {"erratum\">A piece was turned away", R"(data-step="2" data-gone="3">refused<)"});
  write("case.txt", "3x1 repack");
  expect(0, replay + strip("repack*) echo full ;;") + " && cat a.svg", {">dropped<"});
}

TEST_F(Allocators, TheReportStepsThroughABrokenTrait) {
  expect(0, "squarecheck verify --cases 20 --report r.html" + strip());
  expect(0, "sed -n '/id=\"finds-room\"/,$p' r.html",
         {">broken<", "<svg", "a free spot would have taken it"});
}

TEST_F(Allocators, AnAttackDrawsItsWorstCase) {
  const std::string attack =
      "squarecheck attack --pixels 8 --sides 2..3 --steps 50 --svg a.svg --report r.html" + strip();
  const nlohmann::json worst = expect(1, attack + " --budget 1/2 --format json").json();
  EXPECT_EQ(worst["area"], "0.28125");  // Pieces 2 tall and 9 wide in all.
  expect(0, "cat a.svg", {"least area refused: 0.28125", ">refused<", ">free<"});
  expect(0, "cat r.html", {"Refuted: guarantee", "median fill", "<svg"});
  expect(2, attack + " --svg /dev/full");
}

TEST_F(Allocators, WhatIsSaidOfAreaAndRefusalsCountsFreesAndEveryRefusal) {
  const std::string flags = " - --exec 'planted-adapter shelf-allocator' --can free --pixels 2";
  expect(0, "echo 2 free 0 2 free 1 2 | squarecheck pack" + flags, {"1 still in place and covering 1 of"});
  EXPECT_EQ(
      expect(0, "echo 2 1 free 0 1 | squarecheck replay --format json" + flags).json()["cases"][0]["refused"],
      true);
  expect(0, "echo 2 1 1 2 free 0 1 | squarecheck replay" + flags, {"the last of 3 refusals"});
  expect(0, "squarecheck attack --pixels 8 --sides 2..3 --steps 20" + strip(), {"with the refused piece"});
}

TEST_F(Allocators, ARepackThatIsSlowForManyPiecesIsNoHangAtLength) {
  const std::string cubic = strip(R"(repack*) set -- $all; [ $# -lt 16 ] || sleep $(($# * $# * $#))e-6
                                     x=0 all=; for w; do put $w 1; done ;;)");
  expect(0, "squarecheck verify --cases 330 --pixels 4096x2 --sides 1..2 --timeout 0.4" + cubic,
         {"Repacking more than"});
  expect(0, "echo '1*110 repack' | squarecheck replay - --pixels 4096x2 --timeout 1" + cubic);
}

// It would take a quarter of an hour if each repack cost as much as all before it.
TEST_F(Allocators, PackTakesManyRepacks) {
  expect(0,
         "(echo 1; yes repack | head -100000) >case.txt; timeout 200 squarecheck pack case.txt --pixels 4 "
         "--exec 'planted-adapter shelf-allocator' --can repack | tail -1");
}

TEST_F(Allocators, ATraitThatWasNotNamedGetsAShortCaseToo) {
  const auto run =
      expect(0,
             "squarecheck verify --cases 500 --format json --pieces rectangles --padding 1 --border 1 "
             "--can free,grow,clear,repack,rotate,pages --exec 'planted-adapter guillotine-allocator'")
          .json();
  int broken = 0;
  for (const auto& trait : run["traits"]) {
    if (trait["verdict"] != "refuted") continue;
    EXPECT_LE(trait["counterexample"]["pieces"].size(), 3U) << trait;
    ++broken;
  }
  EXPECT_GT(broken, 0);
}

}  // namespace
}  // namespace squarecheck::cli
