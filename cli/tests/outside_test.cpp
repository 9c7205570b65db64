#include "cli/tests/program.hpp"

namespace squarecheck::cli {
namespace {

class Outside : public Program {
 protected:
  // A packer that runs `on_put` for each square, and otherwise fills one row. Gives its flag.
  [[nodiscard]] std::string packer(const std::string& on_put) const {
    write("packer.sh",
          "echo $$ >>pids\nwhile read -r word n; do\n"
          "if [ $word = new ]; then x=0; w=$n; continue; fi\n" +
              on_put +
              "\nif [ $((x + n)) -gt $w ]; then echo full; else echo $x 0; x=$((x + n)); fi\ndone\n");
    return " --exec 'sh packer.sh'";
  }

  void expect_verdict(const std::string& on_put, const std::string& kind, std::string_view quoted) const {
    const std::string flags =
        packer("if [ $n -gt 3000 ]; then " + on_put + "; fi") + (kind == "hang" ? " --timeout 1" : "");
    expect(1, "squarecheck verify --cases 2000" + flags, {"misbehaved (" + kind + ")", quoted, "replay: "});
    expect(1, "squarecheck replay squarecheck-out" + flags, {"misbehaved"});
    expect(0, "for pid in $(cat pids); do ! kill -0 $pid || exit 1; done");
  }
};

TEST_F(Outside, ACrashIsAVerdict) { expect_verdict("exit 7", "crash", "status 7"); }
TEST_F(Outside, OfSquaresMayExitOnceItIsFull) {
  const Ran ran = expect(0, "squarecheck verify --cases 30 --pixels 64" +
                                packer("if [ $((x + n)) -gt $w ]; then echo full; exit; fi"));
  EXPECT_EQ(ran.err.find("crash"), std::string::npos) << ran.err;
}
TEST_F(Outside, AHangIsAVerdictAtLength) {
  expect_verdict("sleep 1000 & echo $! >>pids; wait", "hang", "did not answer \"put ");
}
TEST_F(Outside, RubbishIsAVerdict) { expect_verdict("echo oops; continue", "rubbish", "\"oops\""); }
TEST_F(Outside, AFloodIsAVerdict) { expect_verdict("yes '0 0'", "flood", "\"0 0\""); }

TEST_F(Outside, AnotherAnswerOnARerunIsAVerdict) {
  const std::string flag = packer("count=$((count + 1)); [ $x -gt 0 ] || x=$((count % 97))");
  expect(1, "squarecheck verify --cases 500" + flag, {"misbehaved (unrepeatable)"});
  expect(1, "squarecheck attack --steps 500" + flag, {"misbehaved (unrepeatable)"});
}

TEST_F(Outside, AnInvalidPlacementIsKeptApartFromARefusal) {
  const std::string flag = packer("echo 0 0; continue");
  expect(1, "squarecheck verify --cases 100" + flag,
         {"geometry is refuted", "invalid placement", "overlaps square 1"});
  EXPECT_EQ(expect(1, "squarecheck attack --steps 100 --format json" + flag).json()["invalid"], true);
}

TEST_F(Outside, ARefusalFailsOnlyWithinABudgetAndShowsAFreeSpotAtLength) {
  const std::string flag = packer("");
  expect(0, "squarecheck attack --steps 100" + flag, {"least area refused"});
  expect(1, "squarecheck attack --steps 100 --budget 1/4 --out gate" + flag,
         {"refuted", "would have fitted at"});
  expect(1, "squarecheck replay gate --shrink" + flag, {"Shrunk to"});
  expect(2, "rm pids; squarecheck replay gate; code=$?; [ ! -e pids ] && exit $code",
         {"give its command with --exec"});
}

TEST_F(Outside, AFinishedRunDoesNotVouchForAPackerThatMayHaveChanged) {
  const std::string run = "squarecheck verify --cases 5 --out run";
  expect(0, run + packer(""));
  expect(2, run + packer("echo 0 0; continue"), {"may have changed"});
}

TEST_F(Outside, ACommandThatCannotRunIsBadUsage) {
  expect(2, "squarecheck verify --exec ./absent", {"cannot run"});
}

}  // namespace
}  // namespace squarecheck::cli
