#include "cli/tests/program.hpp"

namespace squarecheck::cli {
namespace {

class SoakCommand : public Program {
 protected:
  static std::string soak(const std::string& adapter) {
    return "squarecheck soak --pieces rectangles --can free --pixels 256 --sides 4..24 --exec "
           "'planted-adapter " +
           adapter + "' ";
  }
  // What the packer is sent, as one line. It has room for three pieces of any size.
  [[nodiscard]] std::string sent_under(const std::string& flags) const {
    write("three.sh", R"sh(while read -r word a b; do echo "$word $a $b" >>sent; case $word in
      new|clear) free='0 1 2' n=0 ;;
      free) eval "free=\"\$free \$at$a\"" ;;
      put) set -- $free; if [ $# = 0 ]; then echo full; else echo $(($1 * 10)) 0; eval at$n=$1; shift; free=$*; fi; n=$((n + 1)) ;;
    esac; done)sh");
    return expect(0, "rm -f sent; squarecheck soak --exec 'sh three.sh' --pieces rectangles " + flags +
                         " >&2 && xargs <sent")
        .out;
  }
};

TEST_F(SoakCommand, FailsOnlyForWhatItIsAskedToHold) {
  const std::string decays = soak("slots-shrink") + "--events 3e4 ";
  const auto json = expect(0, decays + "--format json --report r.html").json();
  expect(0, "cat r.html", {"but a trait is broken", "\nfill-holds "});
  EXPECT_EQ(json["events"], 30'000);
  EXPECT_EQ(json["traits"][0]["verdict"], "refuted");
  EXPECT_LT(json["windows"].front()["events"], json["windows"].back()["events"].get<int>() * 100);
  expect(0, "grep -c '<polyline' r.html; grep -o '<figcaption>Late' r.html", {"3\n", "Late"});
  expect(1, decays + "--claim fill-holds --junit j.xml", {"fill-holds is broken"});
  expect(0, "cat j.xml", {"failures=\"1\""});
  expect(1, decays + "--min-fill 0.1", {"is below the 0.1"});
  expect(0, soak("slots-keep-their-size") + "--events 3e4 --min-fill 0.1 --claim fill-holds");
  expect(3, soak("slots-shrink") + "--events 100 --claim fill-holds", {"cannot be told"});
}

TEST_F(SoakCommand, SeesMemoryAndTimeGrowAtLength) {
  expect(1, soak("numbers-never-given-back") + "--events 4e5 --claim memory-holds");
  expect(1, soak("search-through-all") + "--events 3e5 --claim speed-holds");
}

TEST_F(SoakCommand, SavesAnOverlapAsASmallCaseThatReplays) {
  expect(1, soak("mask-of-12-bits") + "--events 1e5", {"geometry is refuted by", "free "});
  expect(1,
         "rm squarecheck-out/*original.txt; [ $(cat squarecheck-out/* | wc -c) -lt 400 ] && squarecheck "
         "replay squarecheck-out --exec 'planted-adapter mask-of-12-bits'",
         {"geometry is violated"});
}

TEST_F(SoakCommand, ReportsACrashAndIsUndecidedIfItIsCutShortAtLength) {
  const std::string crashes =
      R"sh(squarecheck soak --events 900 --can free --exec 'n=0; while read -r word a b; do case $word in
    new) n=0 ;; put) [ $((n += 1)) -lt 300 ] || exit 5; echo full ;; esac; done')sh";
  expect(1, crashes, {"misbehaved (crash)", "replay: "});
  const auto json = expect(3, "timeout --preserve-status 0.5 " + soak("slots-keep-their-size") +
                                  "--events 1e9 --format json")
                        .json();
  EXPECT_GT(json["events"], 0);
  expect(3, soak("slots-keep-their-size") + "--events 1e9 --seconds 0.1");
}

TEST_F(SoakCommand, SendsEachWorkloadAsTheManualSays) {
  const std::string flags = "--pixels 30 --sides 9..9 --events 7 ";
  const std::string three = "new 30 30 put 9 9 put 9 9 put 9 9 put 9 9 ";
  EXPECT_EQ(sent_under(flags + "--can free"), three + "free 0 put 9 9 put 9 9\n");
  EXPECT_EQ(sent_under(flags), three + "new 30 30 put 9 9 put 9 9 put 9 9\n");
  EXPECT_EQ(sent_under(flags + "--can clear"), three + "clear put 9 9 put 9 9\n");
  write("case.txt", "1 2 free 0");
  EXPECT_EQ(sent_under("--pixels 30 --can free --events 6 --trace case.txt"),
            "new 30 30 put 1 1 put 2 2 free 0 free 1 put 1 1 put 2 2\n");
  write("log.txt", "new 40 30\nput 1 2\n");
  EXPECT_EQ(sent_under("--can free --workload cache --events 6 --trace log.txt"),
            "new 40 30 put 1 2 put 1 2 put 1 2 put 1 2 free 0 put 1 2\n");
}

TEST_F(SoakCommand, TakesABuiltInPackerAndRefusesWhatItCannotDo) {
  EXPECT_GT(expect(0, "squarecheck soak --packer lanes --events 2e4 --format json").json()["fill"], 0.418);
  expect(0, "squarecheck soak --packer rectangles --workload crowd --events 1e5");
  expect(2, "squarecheck soak --workload cache", {"needs --can free"});
  expect(2, "squarecheck soak --packer moon-moser", {"batches"});
  expect(2, "squarecheck soak --claim refit", {"fill-holds"});
  expect(2, "echo free 0 >t; squarecheck soak --trace t", {"t:1"});
}

}  // namespace
}  // namespace squarecheck::cli
