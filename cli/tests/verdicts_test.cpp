// Packers that a careless harness would pass although they are wrong, or blame although they are sound.
#include "cli/tests/program.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

std::size_t occurrences(const Ran& ran, const std::string& words) {
  const std::string all = ran.out + ran.err;
  std::size_t count = 0;
  for (std::size_t at = all.find(words); at != std::string::npos; at = all.find(words, at + 1)) ++count;
  return count;
}

class Verdicts : public Program {
 protected:
  // Fills rows of squares. It runs `on_wrap` when a row is full, and `on_full` after it has said `full`.
  [[nodiscard]] std::string rows(const std::string& on_wrap, const std::string& on_full = ":") const {
    write("rows.sh", R"(while read -r word n; do
  [ $word = new ] && side=$n x=0 y=0 top=0 deaf= && continue
  [ -z "$deaf" ] || continue
  at_x=$x at_y=$y
  if [ $((x + n)) -gt $side ]; then at_x=0 at_y=$top; )" +
                         on_wrap + R"(; fi
  if [ $((at_y + n)) -gt $side ]; then echo full; )" +
                         on_full + R"(; continue; fi
  echo $at_x $at_y; x=$((at_x + n)) y=$at_y; [ $top -ge $((y + n)) ] || top=$((y + n))
done)");
    return " --exec 'sh rows.sh'";
  }

  // Fills one row of rectangles, after running `on_piece`. A batch first runs `on_batch`, with its length in
  // $#.
  [[nodiscard]] std::string row(const std::string& on_piece, const std::string& on_batch = ":") const {
    write("row.sh", "answer() {\n" + on_piece + R"(
if [ $((x + w)) -gt $W ] || [ $h -gt $H ]; then echo full; else echo $x 0; x=$((x + w)); fi; }
while read -r word w h; do case $word in
  new) x=0 W=$w H=$h batch= ;;
  put) answer ;;
  add) batch="$batch $w,$h" ;;
  pack) set -- $batch; )" +
                        on_batch + R"(; for size; do w=${size%,*} h=${size#*,}; answer; done ;;
esac; done)");
    return " --exec 'sh row.sh' --pieces rectangles";
  }
};

TEST_F(Verdicts, SquaresGoOnAfterARefusal) {
  expect(1, "squarecheck verify --cases 300" + rows("x=0"), {"geometry is refuted", "overlaps"});
  expect(1, "echo 6 4 2 | squarecheck replay - --pixels 8" + rows("x=0"),
         {"square 3 (side 2) overlaps square 1"});
  expect(0, "squarecheck verify --cases 40" + rows(":"));
}

TEST_F(Verdicts, APackerOfSquaresMayStopInAnyWayOnceItIsFullAtLength) {
  for (const std::string way : {"exit", "exit 9", "deaf=yes", "sleep 1000", "exec >&-"}) {
    expect(0, "squarecheck verify --cases 30 --pixels 64" + rows(":", way), {"stopped after a refusal"});
  }
  expect(0, "squarecheck verify --cases 30 --pixels 64 --budget 1/100" + rows(":", "side=0"));
}

TEST_F(Verdicts, APackerThatWentOnAfterARefusalIsBlamedForALaterCrash) {
  expect(1, "echo 6 4 2 1 | squarecheck replay - --pixels 8" + rows("[ $n != 1 ] || exit 5"),
         {"misbehaved (crash)"});
}

TEST_F(Verdicts, GeometryIsJudgedWhateverClaimIsNamed) {
  const std::string origin = "squarecheck verify --cases 60" + row("echo 0 0; return");
  expect(1, origin + " --claim guarantee --budget 1/4", {"geometry is refuted"});
  expect(1, origin + " --claim space-returns --can free --out run", {"geometry is refuted"});
  expect(1, "squarecheck merge run", {"geometry is refuted"});
}

TEST_F(Verdicts, MergeKeepsAMisbehaviourOfAnyShard) {
  const std::string run = "squarecheck verify --out run --shard ";
  const std::string flags = row("[ ! -e broken ] || exit 5");
  for (const std::string extent : {" --seconds 0.3", " --cases 20"}) {
    expect(0, concat("rm -rf run broken; ", run, "0/2", extent, flags));
    expect(1, concat("touch broken; ", run, "1/2", extent, flags));
    expect(1, "squarecheck merge run", {"misbehaved (crash)", "status 5"});
  }
}

TEST_F(Verdicts, ARunThatDidLessThanItWasAskedIsUndecided) {
  expect(3, "squarecheck verify --cases 1e12 --seconds 0.5", {"before --cases was reached"});
  expect(3, "squarecheck attack --steps 1e12 --seconds 0.5", {"before --steps was reached"});
  const Ran ran = expect(
      3,
      "squarecheck attack --budget 1e-6 --seconds 1 --format json" + row("sleep 0.02") + " --sides 900..999",
      {"made no step"});
  EXPECT_EQ(ran.json()["verdict"], "undecided");
}

TEST_F(Verdicts, ACheckpointOfAKilledRunDoesNotPassForAWholeOne) {
  expect(
      3,
      "squarecheck verify --seconds 100 --out run & until [ -e run/shard-0-of-1.json ]; do sleep 0.05; done; "
      "kill -KILL $!; wait; squarecheck merge run");
}

TEST_F(Verdicts, APieceThatFitsOnlyWhenRotatedIsOwedAPlace) {
  const std::string replay = "echo 260x80 | squarecheck replay - --pixels 256x1024" + row("");
  expect(1, replay + " --can turn", {"empty-sheet is violated", "would have fitted at (0, 0), rotated"});
  expect(1, replay + " --can turn,batch", {"would have fitted at (0, 0), rotated"});
  expect(0, replay, {"no free spot"});
  expect(1, "squarecheck verify --cases 200 --can turn" + row(""), {"empty-sheet is refuted"});
}

TEST_F(Verdicts, AClosedStreamIsNotThePackersFault) {
  for (const std::string closed : {"<&-", "2>&-", "<&- 2>&-"})
    expect(0, "rm -rf run; squarecheck verify --cases 20 --out run" + rows(":") + ' ' + closed +
                  " && [ ! -s run/.*.lock ]");
  expect(2, "squarecheck verify --cases 20" + rows(":") + " >&-", {"cannot write"});
}

TEST_F(Verdicts, ASlowBatchPackerGetsShorterBatches) {
  const std::string cubic =
      row("", "[ $# -lt 16 ] || sleep $(($# * $# * $#))e-6") + " --can batch --timeout 0.6";
  const Ran ran = expect(0, "squarecheck verify --cases 415 --pixels 4096 --format json" + cubic,
                         {"Long batches were cut"});
  EXPECT_EQ(ran.json()["left_out"].size(), 1U);
  expect(0, "squarecheck attack --seconds 2 --sides 8..64" + cubic + "; (($? != 1))");
}

TEST_F(Verdicts, ABatchPackerThatHangsOnALongBatchIsStillBlamed) {
  expect(1,
         "squarecheck verify --cases 600 --can batch --timeout 0.5" + row("", "[ $# -lt 40 ] || sleep 1000"),
         {"misbehaved (hang)"});
}

// The packer fails at once, and from then on takes a minute to start. Nothing is left to wait for but
// shrinking.
TEST_F(Verdicts, ARunByTheClockKeepsItsCaseWhenThereIsNoTimeToShrinkIt) {
  const std::string flags = row("echo 0 0; return") + " --jobs 1 --seconds 0.5 --timeout 1";
  write("row.sh", "mkdir started 2>/dev/null || sleep 60\n" + read("row.sh"));
  expect(1, "squarecheck verify" + flags, {"geometry is refuted", "time ran out", "replay: "});
}

// It is a hang if there was time to see it repeat, and otherwise the run is undecided.
TEST_F(Verdicts, AHangThatTheClockCutsShortIsNoPass) {
  expect(0,
         "squarecheck verify --seconds 0.3 --timeout 1" + row("[ $x = 0 ] || sleep 1000") +
             "; code=$?; [ $code = 1 ] || [ $code = 3 ]",
         {"did not answer"});
}

// It is wrong on large sheets, and crashes in two ways on the small ones that shrinking leads to.
TEST_F(Verdicts, EachCrashInShrinkingIsToldOnceBesideTheViolation) {
  const Ran ran =
      expect(1, "squarecheck verify --cases 300" +
                    row("[ $((W + H)) -ne 100 ] || exit 5; [ $W -lt 99 ] || { echo full; return; }; "
                        "[ $H -gt 1 ] || exit 5"));
  EXPECT_EQ(occurrences(ran, "on 1x1: 1\n"), 1U) << ran.out;
  EXPECT_EQ(occurrences(ran, "The packer misbehaved"), 2U) << ran.out;
  EXPECT_EQ(occurrences(ran, "empty-sheet is refuted"), occurrences(ran, "refuted (unexpected)")) << ran.out;
}

// A first process refuses what it should take, and any later one crashes.
TEST_F(Verdicts, AViolationThatTurnsOutToBeACrashRefutesNothing) {
  const std::string flags = row("echo full; return");
  write("row.sh", "mkdir started 2>/dev/null || exit 5\n" + read("row.sh"));
  const Ran ran = expect(1, "squarecheck verify --cases 20 --jobs 1" + flags);
  EXPECT_EQ(occurrences(ran, "The packer misbehaved"), 1U) << ran.out;
  EXPECT_EQ(occurrences(ran, "refuted"), 0U) << ran.out;
}

TEST_F(Verdicts, WhatACrashingPackerSaysIsShownOnce) {
  const std::string flags = row("[ $x = 0 ] || { echo \"Traceback: $w by $h\" >&2; exit 1; }");
  for (const std::string command : {"verify --cases 100", "attack --steps 100", "replay case.txt --shrink"}) {
    const Ran ran =
        expect(1, concat("echo 9 8 >case.txt; squarecheck ", command, flags), {"Traceback: 1 by 1"});
    EXPECT_EQ(occurrences(ran, "Traceback"), 1U) << ran.err;
  }
}

TEST_F(Verdicts, ACrashThatNeedsEarlierSheetsIsRepeatedAsAConversation) {
  const std::string flags = row("[ $((table += 1)) -lt 700 ] || { echo table is full >&2; exit 5; }");
  expect(1, "squarecheck verify --cases 300 --jobs 1 --out run --report r.html --junit j.xml" + flags,
         {"misbehaved (crash)", "outlives `new`", "replay: "});
  expect(0, "grep -c 'table is full' r.html j.xml", {"r.html:1", "j.xml:1"});
  expect(1, "squarecheck merge run");
  expect(1, "squarecheck replay run/conversation-*.txt --exec 'sh row.sh'", {"status 5"});
  expect(0, "sed -i s/700/70000/ row.sh; squarecheck replay run/conversation-*.txt --exec 'sh row.sh'");
}

TEST_F(Verdicts, ACrashThatDoesNotRepeatIsUndecidedAndOneStallBlamesNobody) {
  const std::string run = "squarecheck verify --cases 40 --jobs 1 --timeout 1";
  expect(3, run + " --out run" + row("[ $x = 0 ] || ! mkdir once 2>&- || exit 5"),
         {"conversation is saved as"});
  expect(3, "grep -q ^put run/conversation-*.txt && squarecheck merge run");
  expect(0, run + row("[ $x = 0 ] || ! mkdir stalled 2>&- || sleep 3"), {"not blamed"});
}

TEST_F(Verdicts, DyingByASignalIsACrashEvenAfterFull) {
  expect(1, "squarecheck verify --cases 30 --pixels 64" + rows(":", "kill -SEGV $$"), {"misbehaved (crash)"});
}

TEST_F(Verdicts, MergeShowsAFailureWhileAShardIsMissing) {
  expect(1, "squarecheck verify --cases 20 --shard 0/2 --out run" + row("echo 0 0; return"));
  expect(1, "squarecheck merge run", {"geometry is refuted", "missing 1 shard"});
}

TEST_F(Verdicts, ShrinkingShowsTheFailureFirstAndASignalKeepsTheSimplestCase) {
  const std::string flags = row("! grep -q shrinking err || { mkdir once && kill -TERM $(cat pid); sleep "
                                "100; }; echo 0 0; return") +
                            " --cases 20 --jobs 1 --timeout 100 --junit j.xml --format json";
  write("j.xml", R"(<testsuite failures="0"/>)");
  const Ran ran = expect(1, "(echo $BASHPID >pid; exec squarecheck verify" + flags + ") 2>err");
  EXPECT_EQ(ran.json()["claims"][0]["counterexamples"].size(), 1U);
  expect(0, "cat err j.xml", {"found in 1 event: geometry fails", "a signal came", "<failure"});
}

TEST_F(Verdicts, AnOverlapOnAThinSheetGetsNoAdviceThatHidesIt) {
  const Ran ran =
      expect(1, "squarecheck verify --cases 600" + row("[ $H -lt $((W * 33)) ] || x=0"), {"overlaps"});
  for (const char* flag : {"--pixels", "--sheets", "--aliases"})
    EXPECT_EQ(occurrences(ran, flag), 0U) << ran.out;
}

TEST_F(Verdicts, AnAdvisedRangeOfSheetsPasses) {
  const std::string run =
      "squarecheck verify --cases 600" + row("[ $((W / 64 * H)) -lt 33554432 ] || exit 5");
  const std::string out = expect(1, run, {"rules this out"}).out;
  const std::size_t at = out.find("--sheets ");
  expect(0, run + ' ' + out.substr(at, out.find(" rules", at) - at));
}

}  // namespace
}  // namespace squarecheck::cli
