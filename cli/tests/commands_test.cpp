#include "cli/tests/program.hpp"

namespace squarecheck::cli {
namespace {

using Pack = Program;

TEST_F(Pack, ReproducesTheWorkedCasesInColumnsThatCheckReads) {
  for (const std::string name : {"column-in-b0", "every-shelf", "large-last", "six-mediums", "top-pair"}) {
    expect(0, "stem=$SOURCE/engine/packers/tests/cases/" + name + R"(
        squarecheck pack "$stem.txt" --format csv >p.csv
        cut -d , -f 1-3 p.csv | diff - "$stem.csv" && squarecheck check p.csv)",
           {"valid"});
  }
}

TEST_F(Pack, StopsAtARefusalUnlessToldToGoOn) {
  write("s.txt", "0.6 0.6 0.1");
  EXPECT_EQ(
      expect(1, "squarecheck pack s.txt --format json", {"corner is not free"}).json()["placements"].size(),
      1U);
  EXPECT_EQ(expect(1, "squarecheck pack s.txt --format json --keep-going").json()["placements"].size(), 2U);
}

TEST_F(Pack, AnswersEachLineOfAStreamAtOnce) {
  expect(0,
         "coproc squarecheck pack - --pixels 100; echo 30 >&${COPROC[1]}; read -t 60 -r line <&${COPROC[0]}; "
         "echo $line",
         {"side 30 at (66, 0)", "uses 96 of the container's 100"});
}

TEST_F(Pack, NamesTheFileAndLineOfABadSideBeforePlacingAny) {
  for (const std::string side : {"abc", "0", "-0.1", "1.5", "nan"}) {
    write("s.txt", "0.1\n" + side + '\n');
    EXPECT_EQ(expect(2, "squarecheck pack s.txt", {"s.txt:2:", side}).out, "");
  }
}

TEST_F(Pack, KeepsNames) {
  expect(0, "printf 'name,side\\nhero,0.1\\n' | squarecheck pack - --format csv",
         {"side,x,y,shelf,name\n", ",b1,hero\n"});
}

TEST_F(Pack, DrawsManySquaresIntoASmallFile) {
  expect(0, "echo '0.001*200000' | squarecheck pack - --svg p.svg >/dev/null");
  EXPECT_LT(read("p.svg").size(), 3'000'000U);
  EXPECT_NE(read("p.svg").find("190,000 smaller squares"), std::string::npos);
}

using Check = Program;

TEST_F(Check, ReportsAFaultInTheUsersNamesWhichStayText) {
  write("a.csv", "name,x,y,w,h\n=<b>&,0,0,10,20\nhero,9,5,4,4\n");
  expect(1, "squarecheck check a.csv --pixels 64x32 --svg a.svg",
         {"'hero' (line 3", "'=<b>&'", "1 by 4 at (9, 5)"});
  expect(1, "squarecheck check a.csv --pixels 64x32 --format csv", {",'=<b>&"});
  expect(0, "! grep '<b>' a.svg && cat a.svg", {"&lt;b&gt;&amp;", "class=\"fault\""});
}

TEST_F(Check, JudgesFloatingPointExactlyAndSuggestsATolerance) {
  write("a.csv", "x,y,side\n0,0,0.30000000000000004441\n0.3,0,0.1\n");
  expect(1, "squarecheck check a.csv --svg a.svg", {"--tolerance 1e-12"});
  expect(0, "cat a.svg", {"<circle class=\"fault\""});
  expect(1, "squarecheck check a.csv --tolerance 4.44e-17");
  expect(0, "squarecheck check a.csv --tolerance 4.441e-17");
}

TEST_F(Check, NeverWritesOverItsInput) {
  write("a.csv", "x,y,side\n0,0,0.5\n");
  expect(2, "squarecheck check a.csv --svg ./a.csv", {"would be lost"});
}

using Replay = Program;

TEST_F(Replay, FindsEveryRegressionCaseViolatingTheClaimThatItNames) {
  const auto cases =
      expect(1, "squarecheck replay \"$SOURCE\"/adversaries/regressions --format json").json()["cases"];
  EXPECT_GE(cases.size(), 8U);
  for (const auto& item : cases) {
    ASSERT_FALSE(item["violations"].empty()) << item["name"];
    const std::string header = "# claim: " + item["violations"][0]["claim"].get<std::string>() + '\n';
    EXPECT_NE(read(item["name"]).find(header), std::string::npos) << item["name"];
  }
}

TEST_F(Replay, ShowsTheFailureThenShrinksItAndKeepsTheOriginal) {
  write("long.txt", "0.036*7 0.193 0.007*36\n");
  const Ran ran = expect(1, "squarecheck replay long.txt --shrink --svg s.svg", {"Shrunk to 7 squares"});
  EXPECT_LT(ran.out.find("lemma-8 is violated"), ran.out.find("Shrunk"));
  EXPECT_EQ(read("long.txt"), "0.036*7 0.193 0.007*36\n");
  expect(0, "cat s.svg", {"p1 falls short", ">b3<", ">reserved<"});
}

TEST_F(Replay, ReadsRawFuzzInputs) {
  expect(1, "squarecheck replay \"$SOURCE\"/fuzz/corpus/recipes", {"lemma-8 is violated"});
  expect(0, "squarecheck replay \"$SOURCE\"/fuzz/corpus/{checker,readers}", {"nothing is wrong"});
}

TEST_F(Replay, RefusesWhatALaterVersionWrote) {
  expect(2, "squarecheck replay v99-1-1", {"version 99"});
  expect(2, "printf '# format: 5\\n0.1\\n' >c.txt; squarecheck replay c.txt", {"c.txt:1", "format 5"});
}

using Stored = Program;

TEST_F(Stored, ACheckpointOfFormat1StillMerges) {
  expect(0, "squarecheck merge \"$SOURCE\"/cli/tests/stored/shards-format-1",
         {"1,000 cases", "refuted (erratum)"});
}

TEST_F(Stored, ACheckpointOfAnEarlierGeneratorResumesWithItsResultsKept) {
  const nlohmann::json before =
      expect(0, "cp -r \"$SOURCE\"/cli/tests/stored/bricks-format-1 run; squarecheck merge run --format json")
          .json();
  const nlohmann::json after =
      expect(0, "squarecheck verify --packer bricks --cases 601 --out run --format json",
             {"resuming after 600"})
          .json();
  EXPECT_GT(after["squares"], before["squares"]);
  EXPECT_EQ(after["claims"][1]["witness"], before["claims"][1]["witness"]);
  EXPECT_TRUE(after["claims"][1]["witness"]["token"].get<std::string>().starts_with("v1-"));
}

TEST_F(Stored, ACheckpointFromBeforeAClaimWasAddedResumes) {
  expect(
      0,
      "cp -r \"$SOURCE\"/cli/tests/stored/resumable-format-1 run; squarecheck verify --cases 2000 --out run",
      {"resuming after 1,500", "2,000 cases"});
}

const std::string stored_files = "cp -r \"$SOURCE\"/cli/tests/stored/* .; ";

TEST_F(Stored, CaseFilesOfFormat2StillFail) {
  expect(1, stored_files + "squarecheck replay cases-format-2 --exec 'sh row.sh'",
         {"closer than the border of 1", "piece 2 (1x1) at (0, 0) overlaps piece 0"});
}

TEST_F(Stored, CheckpointsOfFormat2StillMergeAndResume) {
  expect(1, stored_files + "squarecheck merge shards-format-2", {"60 cases", "geometry is refuted"});
  expect(1,
         "squarecheck verify --exec 'sh row.sh' --pieces rectangles --can free --cases 64 --shard 1/2 --out "
         "shards-format-2",
         {"resuming after 30", "geometry is refuted"});
  expect(0,
         "squarecheck verify --exec 'sh row.sh' --pieces rectangles --sides 2..9 --pixels 40x30 --cases 51 "
         "--out resumable-format-2",
         {"resuming after 50"});
}

TEST_F(Stored, ACheckpointThatNeverJudgedGeometryIsUndecidedUntilItDoes) {
  expect(3, stored_files + "squarecheck merge guarantee-format-2", {"unexercised"});
  expect(0,
         "squarecheck verify --exec 'sh row.sh' --pieces rectangles --budget 1/4096 --sides 8..9 --claim "
         "guarantee --cases 30 --out guarantee-format-2",
         {"resuming after 20"});
}

TEST_F(Stored, ACheckpointOfLanesResumesToTheResultOfOneRun) {
  const std::string run = "squarecheck verify --packer lanes --cases 1100 --format json";
  EXPECT_EQ(expect(0, stored_files + run + " --out lanes-format-1", {"resuming after 500"}).out,
            expect(0, run).out);
}

TEST_F(Stored, LibFuzzerInputsStandForTheSameCases) {
  expect(0, stored_files +
                "{ squarecheck replay fuzz-inputs; true; } | grep -A1 ': brubach' | grep '^  ' | diff - "
                "fuzz-inputs.cases");
}

TEST_F(Stored, FilesOfFormat3StillReplayMergeAndResume) {
  const std::string run = "squarecheck verify --exec 'sh strip.sh' --pieces rectangles ";
  expect(1, stored_files + "squarecheck replay cases-format-3 --exec 'sh strip.sh'",
         {"finds-room is violated", "geometry is violated"});
  expect(1, "squarecheck merge shards-format-3",
         {"60 cases with 2,551 events", "geometry is refuted", "kept"});
  expect(1,
         run + "--can grow,clear --sheets 2..64 --skip monotone --cases 62 --shard 1/2 --out shards-format-3",
         {"resuming after 30"});
  expect(0, run + "--can clear --exhaustive 2 --sheets 1..3 --shard 1/2 --out exhaustive-format-3");
  expect(0, "squarecheck merge exhaustive-format-3",
         {"every sequence of up to 2 events on sheets up to 3x3"});
}

TEST_F(Stored, ACheckpointAndInputsOfRectanglesKeepTheirMeaning) {
  expect(0, stored_files + "squarecheck verify --packer rectangles --cases 1100 --out rectangles-format-2",
         {"resuming after 500", "1,100 cases with 78,591 events"});
  expect(0,
         "squarecheck replay rectangle-inputs --packer rectangles | grep -A1 ': rectangles' | grep '^  ' | "
         "diff - rectangle-inputs.cases");
}

TEST_F(Stored, ASeedTokenOfTheFirstReleaseNamesTheSameCase) {
  expect(1, "squarecheck replay v1-1-60", {"lemma-8 is violated"});
}

using AttackCommand = Program;

TEST_F(AttackCommand, EndsWithTheRefusedSquareAndRepeatsExactly) {
  const std::string run = "squarecheck attack --steps 30000 --classes small,very-small --format json --jobs ";
  const Ran first = expect(0, run + "1");
  EXPECT_EQ(expect(0, run + "2").out, first.out);
  write("found.json", first.out);
  expect(1, "squarecheck pack found.json",
         {"square " + std::to_string(first.json()["sides"].size()) + ": ", "1 refused"});
}

TEST_F(AttackCommand, KeepsItsBestOnCtrlC) {
  expect(0,
         "set -m; squarecheck attack --seconds 1000 >log & until [ -s log ]; do sleep 0.05; done; sleep 1; "
         "kill -INT $!; wait $! && cat log",
         {"interrupted", "least area refused: 0."});
}

using Prove = Program;

TEST_F(Prove, NamesTheFailedObligationAndFindsACounterexampleAtLength) {
  for (const std::string flags : {"--budget 0.3751", "--set r1=0.67", "--set b0=0.2"}) {
    expect(1, "squarecheck prove --claim theorem-15 --set top-rule=own-start " + flags,
           {"failed obligation: ", ": refuted", "replay: "});
  }
}

using Usage = Program;

TEST_F(Usage, EveryCommandHasHelpWithExamples) {
  for (const std::string command : {"verify", "pack", "check", "attack", "replay", "fuzz", "prove", "merge"})
    expect(0, "squarecheck " + command + " --help", {"Examples:\n  squarecheck " + command});
  expect(0, "squarecheck --version", {"squarecheck "});
}

TEST_F(Usage, BadFlagsGetTheCauseAndTheChoices) {
  expect(2, "squarecheck verfy", {"verify, soak"});
  expect(2, "squarecheck verify --cases -1", {"--cases", "whole number"});
  expect(2, "squarecheck verify --seed 99999999999999999999", {"--seed"});
  expect(2, "squarecheck verify --claim lemma8", {"lemma-8, lemma-8-repaired"});
  expect(2, "squarecheck attack --classes tiny", {"very-small"});
  expect(2, "squarecheck verify --set r9=0.5", {"r1, r2, r3, b0, top-rule"});
  expect(2, "squarecheck verify --set r1=0.9", {"0.4 to 0.8"});
  expect(2, "squarecheck verify --shard 2/2", {"no shard 2/2"});
  expect(2, "squarecheck pack absent.txt", {"absent.txt", "No such file"});
}

TEST_F(Program, HelpKeepsTheLinesOfItsExamples) {
  expect(0, "squarecheck check --help",
         {"\n  squarecheck check glyphs.csv --pixels 2048x1024\n      Check a table of pixels.\n"});
  expect(0, "squarecheck --help", {"\n  squarecheck verify\n"});
}

}  // namespace
}  // namespace squarecheck::cli
