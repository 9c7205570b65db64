// "It tried every sequence": the lines that reach the packer, against a list that is made apart from ours.
#include <set>

#include "cli/tests/program.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

using Sequences = std::set<std::string>;

struct Sheet {
  int width, height;
  int pieces = 0;
  std::set<int> in_place{};
};

class EverySequence : public Program {
 protected:
  // It puts a piece of 1x1 on a page of its own and refuses the others, and logs each sheet as one line.
  EverySequence() {
    write("log.sh", R"(while read -r line; do case $line in
      new*) printf '\n%s' "$line"; n=0 ;; *) printf ', %s' "$line" ;; esac >>log.$$
      case $line in
        'put 1 1') echo 0 0 page $((n += 1)) ;;
        put*) echo full ;;
      esac; done)");
  }

  static void list(const std::string& so_far, const Sheet& sheet, int left, int largest, Sequences& all) {
    if (left == 0) return;
    const auto go_on = [&](const std::string& line, const Sheet& after) {
      list(*all.insert(concat(so_far, ", ", line)).first, after, left - 1, largest, all);
    };
    for (int width = 1; width <= sheet.width + 1; ++width) {
      for (int height = 1; height <= sheet.height + 1; ++height) {
        Sheet after = sheet;
        if (width * height == 1) after.in_place.insert(sheet.pieces);
        ++after.pieces;
        go_on(concat("put ", width, ' ', height), after);
        const bool grows = width >= sheet.width && height >= sheet.height &&
                           width + height > sheet.width + sheet.height && std::max(width, height) <= largest;
        if (grows) go_on(concat("grow ", width, ' ', height), {width, height, sheet.pieces, sheet.in_place});
      }
    }
    for (const int piece : sheet.in_place) {
      Sheet after = sheet;
      after.in_place.erase(piece);
      go_on(concat("free ", piece), after);
    }
    go_on("clear", {sheet.width, sheet.height, sheet.pieces});
  }

  void expect_sent(const Sequences& due) const {
    Sequences sent;
    std::istringstream lines(sh("cat log.[0-9]*; rm log.[0-9]*").out);
    for (std::string line; std::getline(lines, line);) sent.insert(line);
    ASSERT_GT(due.size(), 10U);
    for (const std::string& sequence : due) ASSERT_TRUE(sent.contains(sequence)) << sequence;
  }
  const std::string run = "squarecheck verify --exec 'sh log.sh' --skip empty-sheet ";
};

TEST_F(EverySequence, OfEventsReachesThePacker) {
  const std::string flags = "--pieces rectangles --can pages,free,grow,clear --exhaustive 3 ";
  expect(0, run + flags + "--sheets 1..2", {"every sequence of up to 3 events on sheets up to 2x2."});
  Sequences due;
  for (const Sheet& sheet : {Sheet{1, 1}, Sheet{1, 2}, Sheet{2, 1}, Sheet{2, 2}})
    list(concat("new ", sheet.width, ' ', sheet.height), sheet, 3, 2, due);
  expect_sent(due);

  expect(0, run + flags + "--pixels 2x1", {"on a sheet of 2x1, with growth by at most 1 at a time."});
  list("new 2 1", {2, 1}, 3, 99, due = {});
  expect_sent(due);
}

TEST_F(EverySequence, OfSquaresSaysThatNoneIsLargerThanTheSheet) {
  write("log.sh", read("log.sh").replace(read("log.sh").find("put 1 1"), 7, "never"));
  expect(3, run + "--exhaustive 2 --pixels 8", {"on a sheet of 8x8, with no side longer than the sheet's."});
  Sequences due;
  for (int sides = 0; sides < 64; ++sides)
    due.insert(concat("new 8, put ", sides / 8 + 1, ", put ", sides % 8 + 1));
  expect_sent(due);
}

TEST_F(EverySequence, EndsWithASignOfLife) {
  write("twice.sh", R"(while read -r word w h; do case $word$last in
    clearclear) kill -ABRT $$ ;; put*) echo full ;; esac; last=$word; done)");
  const std::string flags = " --exec 'sh twice.sh' --pieces rectangles --can clear --skip empty-sheet";
  expect(1, "squarecheck verify --exhaustive 2" + flags, {"misbehaved (crash)", "clear*2"});
  for (const std::string command : {"replay -", "pack - --keep-going"})
    expect(1, concat("echo 1 clear clear | squarecheck ", command, flags), {"(crash)"});
}

}  // namespace
}  // namespace squarecheck::cli
