// What an allocator does of its own accord, reserves, or aligns by axis.
#include "cli/tests/program.hpp"

namespace squarecheck::cli {
namespace {

class Announcing : public Program {
 protected:
  // It prints these lines for its pieces in turn, with a comma between two lines for one piece.
  [[nodiscard]] static std::string run(const std::string& command, const std::string& events,
                                       const std::string& answers,
                                       const std::string& flags = "--can announce,free") {
    return "echo '" + events + "' | squarecheck " + command + " - --pieces rectangles --pixels 4x2 " + flags +
           " --exec " +
           shell_word("while read -r word rest; do case $word in new) set -- " + answers +
                      R"( ;; put) echo "${1:-full}" | tr , '\n'; [ $# = 0 ] || shift ;; esac; done)");
  }
};

TEST_F(Announcing, TheCheckerJudgesTheSheetAsItIsAfterAllTheNotices) {
  expect(0, run("replay", "2 2 2", "'0 0' '2 0' 'moved 0 2 0,moved 1 0 0,grown 6 2,4 0'"));
  expect(0, run("replay", "2 2 2", "'0 0' '2 0' 'moved 0 2 0,evicted 0,0 0'"));
  expect(1, run("replay --svg a.svg", "2 2 2", "'0 0' '2 0' 'moved 0 1 0,full'"),
         {"piece 0 moved to (1, 0), and piece 2", "overlaps"});
  expect(1, run("replay", "2 2 2", "'0 0' '2 0' '4 0'"), {"not inside"});
  expect(1, run("replay", "2 2", "'0 0' 'evicted 0,0 0'", "--can announce --budget 1"),
         {"guarantee is violated", "piece 0 was evicted"});
}

TEST_F(Announcing, PackTellsWhereEachPieceEndsUp) {
  const std::string answers = "'0 0' '2 0' 'grown 8 2,moved 0 6 0,evicted 1,0 0'";
  expect(0, run("pack", "2 2 2", answers),
         {"grown to 8x2", "piece 0 now at (6, 0)", "piece 1 freed", "2 still in place"});
  const auto rows = expect(0, run("pack --format json", "2 2 2", answers)).json()["placements"];
  EXPECT_EQ(rows[0]["x"], "6");
  EXPECT_EQ(rows[1]["freed"], true);
}

TEST_F(Announcing, ABadNoticeIsQuoted) {
  for (const std::string notice : {"evicted 7", "moved 1 0 0", "grown 3 9", "grown 9", "moved 0 full",
                                   "evicted zero", "moved 0 1 1 page 1"})
    expect(1, run("replay", "1 1", "'0 0' '" + notice + ",2 0'"), {"(rubbish)", '"' + notice + '"'});
  expect(1, run("replay", "1", "'grown 9 9,0 0'", ""), {"only with --can announce"});
}

TEST_F(Announcing, AReservedRegionAndEachAxisAreChecked) {
  expect(1, run("replay", "2", "'0 0'", "--reserve 1x1+3+1 --reserve 1x1+1+1"), {"reserved region 1x1+1+1"});
  expect(0, run("replay", "2 4x2", "'1 0'", "--reserve 1x1+0+0"));
  expect(0, run("replay", "1", "'2 1'", "--align 2x1"));
  expect(1, run("replay", "1", "'2 1'", "--align 1x2"), {"multiple of 1x2"});
  expect(2, run("replay", "1", "", "--reserve 4x2+0+0"), {"no room"});
  expect(2, run("replay", "1", "", "--reserve 4x2"), {"WxH+X+Y"});
}

TEST_F(Announcing, ACaseMayFreeByAge) {
  expect(0, run("pack", "1*3 (free oldest)*1 free newest", "'0 0' '1 0' '2 0'"),
         {"piece 0 freed\npiece 2 freed"});
  expect(0,
         "echo '1 (1 free newest)*65536 1' | squarecheck replay - --can free --exec 'planted-adapter "
         "shelf-allocator'");
}

}  // namespace
}  // namespace squarecheck::cli
