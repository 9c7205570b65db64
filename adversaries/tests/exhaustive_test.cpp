#include <gtest/gtest.h>

#include <set>

#include "adversaries/cases.hpp"
#include "adversaries/tests/planted.hpp"

namespace squarecheck {
namespace {

// The plain way: a sequence, and then each that is one event longer.
void add_sequences(std::set<TestCase>& all, const TestCase& start, std::size_t longest, Length largest) {
  if (start.events.size() == longest) return;
  const Size sheet = start.last_sheet();
  Events next{Clear(), Repack()};
  for (Length width = eps; width <= largest + eps; width += eps) {
    for (Length height = eps; height <= largest + eps; height += eps) {
      const Size size{width, height};
      if (sheet.grown(eps).holds(size)) next.emplace_back(size);
      if (size.holds(sheet) && size != sheet && size.longer() <= largest) next.emplace_back(Grow(size));
    }
  }
  const auto pieces = std::count_if(start.events.begin(), start.events.end(), std::mem_fn(&Event::is<Put>));
  for (std::size_t piece = 0; piece < static_cast<std::size_t>(pieces); ++piece)
    next.emplace_back(Free(piece));
  for (const Event& event : next) {
    TestCase longer = start;
    longer.events.push_back(event);
    all.insert(longer);
    add_sequences(all, longer, longest, largest);
  }
}

TEST(Exhaustive, ListsEverySequenceOnceAndTheShorterOnesFirst) {
  std::set<TestCase> expected;
  for (const Size sheet : {Size(eps), Size(eps * 2), Size(eps, eps * 2), Size(eps * 2, eps)})
    add_sequences(expected, {sheet, {}}, 3, eps * 2);

  const auto list =
      exhaustive_list(hosted(make_shelves, Flaw::none, "can free,grow,clear,repack sheets 1..2"), 3);
  std::vector<TestCase> listed;
  for (std::uint64_t number = 0; number < list->count(); ++number) listed.push_back((*list)[number]);
  EXPECT_EQ(listed.size(), expected.size());
  EXPECT_TRUE(std::set(listed.begin(), listed.end()) == expected);
  EXPECT_TRUE(std::is_sorted(listed.begin(), listed.end(), [](const TestCase& a, const TestCase& b) {
    return a.events.size() < b.events.size();
  }));
}

TEST(Exhaustive, StatesOnlyTheLengthsOfWhichNoSequenceIsMissing) {
  RunResult run(hosted(make_shelves, Flaw::none, "sheets 1..2"), ClaimSet{1});
  run.exhaustive = 3;
  constexpr std::uint64_t up_to_two = 25 + 169;
  verify(run, {1, up_to_two - 1});
  EXPECT_EQ(exhaustive_reach(run).value().statement, "every sequence of up to 1 event on sheets up to 2x2");
  verify(run, {1, up_to_two});
  EXPECT_EQ(exhaustive_reach(run).value().events, 2U);
}

TEST(Exhaustive, FindsAFaultThatNeedsSoManyEventsAndNoSooner) {
  for (const std::size_t length : {2U, 3U}) {
    const Subject subject = hosted(make_guillotine, Flaw::old_size_inferred, "can grow sheets 1..2");
    RunResult run(subject, subject.claims());
    run.exhaustive = length;
    verify(run, {1, exhaustive_list(subject, length)->count()});
    EXPECT_EQ(run.ending(), length == 2 ? Ending::passed : Ending::failed);
  }
}

}  // namespace
}  // namespace squarecheck
