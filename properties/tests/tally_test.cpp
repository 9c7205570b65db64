// What the sum of many trials keeps of them, in whatever order they come.
#include "properties/trial/tally.hpp"

#include "properties/tests/recited.hpp"

namespace squarecheck {
namespace {

struct RefusedPiece {
  std::uint64_t case_number;
  std::int64_t side;
  std::int64_t sheet = 100;
};

// Each case is one piece, which is refused. The budget is a piece of side 50.
Tally tally_of(const std::vector<RefusedPiece>& cases) {
  const Subject subject = reciting_subject("100", "full", {{"budget", "0.25"}});
  Tally tally(subject);
  for (const RefusedPiece& one : cases) {
    Trial trial(subject);
    trial.run(TestCase{Length{one.sheet}, {Length{one.side}}});
    tally.add(trial, one.case_number, Origin::generated);
  }
  return tally;
}

// The same in either order, and in one tally or in two that are merged.
std::vector<Tally> tallies_of(const RefusedPiece& a, const RefusedPiece& b) {
  std::vector<Tally> all{tally_of({a, b}), tally_of({b, a}), tally_of({a}), tally_of({b})};
  all[2].merge(tally_of({b}));
  all[3].merge(tally_of({a}));
  return all;
}

TEST(Tally, AddsUpItsCounts) {
  for (const Tally& tally : tallies_of({1, 10}, {2, 20})) {
    const Record& record = tally.parts[general::guarantee];
    EXPECT_EQ(tally.cases, 2U);
    EXPECT_EQ(tally.squares, 2U);
    EXPECT_EQ(record.met, 2U);
    EXPECT_EQ(record.violations, (decltype(record.violations){0, 2}));
    EXPECT_EQ(record.bins, MarginBins{2});
  }
}

TEST(Tally, PutsEachMarginInItsBin) {
  const Tally tally = tally_of({{1, 49}, {2, 50}, {3, 51}, {4, 100}});
  EXPECT_EQ(tally.parts[general::guarantee].bins, (MarginBins{1, 1, 0, 0, 0, 0, 0, 0, 0, 1, 1}));

  // A margin of 0.1 is no longer below 0.1.
  const Subject subject = reciting_subject("10", "full", {{"budget", "0.15"}});
  Trial trial(subject);
  trial.run(Events{Length{5}});
  Tally on_a_limit(subject);
  on_a_limit.add(trial, 0, Origin::generated);
  EXPECT_EQ(on_a_limit.parts[general::guarantee].bins.back(), 1U);
}

TEST(Tally, KeepsTheLeastMarginAndOnATieTheEarliestCase) {
  for (const Tally& tally : tallies_of({1, 70}, {2, 60}))
    EXPECT_EQ(tally.parts[general::guarantee].tightest.case_number, 2U);
  for (const Tally& tally : tallies_of({1, 60}, {2, 60}))
    EXPECT_EQ(tally.parts[general::guarantee].tightest.case_number, 1U);
}

TEST(Tally, KeepsTheEarliestViolationOnAnOrdinarySheet) {
  const auto expect_first = [](const RefusedPiece& first, const RefusedPiece& other) {
    for (const Tally& tally : tallies_of(first, other))
      EXPECT_EQ(tally.parts[general::empty_sheet].first_violation->case_number, first.case_number);
  };
  expect_first({1, 1}, {2, 1});
  expect_first({2, 1}, {1, 1, 4});
  expect_first({1, 1, 4}, {2, 1, 4});
}

TEST(Tally, KeepsTheWitnessThatCameFirstWithinOneCase) {
  for (const std::int64_t sheet : {100, 4}) {
    const Tally tally = tally_of({{1, 1, sheet}, {1, 2, sheet}});
    EXPECT_EQ(tally.parts[general::empty_sheet].first_violation->sent.events, Events{Length{1}});
  }
  const Subject subject = reciting_subject("100", "full, full", {{"budget", "0.25"}});
  Tally tally(subject);
  Trial trial(subject);
  for (const char* piece : {"60x70", "70x60"}) {
    trial.run(events_of(piece, subject));
    tally.add(trial, 1, Origin::generated);
  }
  EXPECT_EQ(tally.parts[general::guarantee].tightest.sent.events, events_of("60x70", subject));
}

TEST(Tally, CountsExhaustiveSequencesByLengthAndGivesThemNoToken) {
  const Subject subject = reciting_subject("100", "full");
  Trial trial(subject);
  trial.run(Events{eps});
  Tally tally(subject);
  for (const std::size_t length : {3U, 1U, 1U}) tally.add_exhausted(trial, 0, length);
  EXPECT_EQ(tally.exhausted, (std::vector<std::uint64_t>{2, 0, 1}));
  EXPECT_EQ(tally.cases, 0U);
  EXPECT_EQ(tally.parts[general::empty_sheet].first_violation->generator, 0);
  EXPECT_NE(tally_of({{1, 1}}).parts[general::empty_sheet].first_violation->generator, 0);

  Tally sum(subject);
  sum.add_exhausted(trial, 0, 1);
  sum.merge(tally);
  EXPECT_EQ(sum.exhausted, (std::vector<std::uint64_t>{3, 0, 1}));
}

}  // namespace
}  // namespace squarecheck
