#include <gtest/gtest.h>

#include "adversaries/families/numbered.hpp"
#include "adversaries/faults/events_to_find.hpp"
#include "adversaries/faults/planted_fault.hpp"
#include "adversaries/search/simplify.hpp"
#include "adversaries/tests/planted.hpp"
#include "properties/subject/case_header.hpp"

namespace squarecheck {

TEST_P(Planted, IsCaughtByItsClaimAndStillFailsOnceShrunk) {
  const Subject& subject = GetParam().subject;
  const Claim& claim = subject.catalog().named(GetParam().claim);
  const Tally tally = verified_until_refuted(GetParam());
  ASSERT_TRUE(tally.unexpected(claim, subject));
  const std::size_t part = *std::find_if(claim.parts.begin(), claim.parts.end(), [&](std::size_t i) {
    return tally.parts[i].first_violation.has_value();
  });
  const TestCase& found = tally.parts[part].first_violation->sent;
  Trial shrinking(subject, claim.bit);
  const TestCase shrunk = shrink(found, subject, violation_of(shrinking, part), 200'000);
  EXPECT_LE(shrunk.events.size(), found.events.size());

  // As a user has it: written to a case file, read back, and sent to a new packer one event at a time.
  const std::string text = case_text(subject, claim.bit, shrunk);
  Source source("the case", bytes_in_memory(text));
  const std::array packers{subject.kind};
  const CaseHeader header = read_case_header(source, packers);
  Subject stored = subject_of(header.subject, packers);
  stored.maker = subject.maker;
  Trial trial(stored, stored.catalog().named(header.claims.at(0)).bit);
  trial.keep_judgements(Keep::first_violations);
  trial.run(read_events(source, header, stored));
  EXPECT_TRUE(trial.outcomes()[part].violated_after) << text;
}

INSTANTIATE_TEST_SUITE_P(InAHost, Planted, ::testing::ValuesIn(host_faults()));

namespace {

PlantedFault named_fault(std::string_view name) {
  const std::vector<PlantedFault> faults = host_faults();
  return *std::find_if(faults.begin(), faults.end(),
                       [&](const PlantedFault& one) { return one.name == name; });
}

std::string least_case(std::string_view name) {
  const PlantedFault fault = named_fault(name);
  const std::size_t part = fault.subject.catalog().named(fault.claim).parts.front();
  const TestCase least =
      simplify(fault.subject, part, verified_until_refuted(fault).parts[part].first_violation.value().sent);
  return size_text(least.sheet, fault.subject.units) + ": " + folded_text(least.events, fault.subject.units);
}

TEST(Shrinking, GivesTheFewestEventsAndThenTheSmallestNumbersAndSheet) {
  EXPECT_EQ(least_case("too-wide-accepted"), "1: 2x1");
  EXPECT_EQ(least_case("tall-piece-refused"), "1x2: 1x2");
  EXPECT_EQ(least_case("page-used-twice"), "1: 1*4");
  EXPECT_EQ(least_case("origin-at-one-count"), "1: 1*257");
}

TEST(Shrinking, ReachesAFewEventsForFaultsThatRealAllocatorsHad) {
  EXPECT_EQ(least_case("new-size-not-stored"), "1: grow 1x2 grow 1x3 1x2 1");
  EXPECT_EQ(least_case("old-size-inferred"), "1: 1 grow 2x1 1");
  EXPECT_EQ(least_case("clear-keeps-height"), "1: 1 clear 1");
  EXPECT_EQ(least_case("grown-space-stays-small"), "1: grow 32x1 32x1");
  EXPECT_EQ(least_case("large-spaces-skipped"), "3x32: 1x31 1x2 1x32");
}

bool shows(std::string_view name, Size sheet, std::string_view events) {
  const PlantedFault fault = named_fault(name);
  const Subject subject = fault.subject.on(sheet);
  const Claim& claim = subject.catalog().named(fault.claim);
  Source source("the case", bytes_in_memory(events));
  Trial trial(subject, claim.bit);
  trial.run(read_events(source, {}, subject));
  return trial.violates(claim);
}

TEST(PlantedFaults, FailOnTheCasesThatTheRealAllocatorsFailedOn) {
  EXPECT_TRUE(shows("new-size-not-stored", eps, "grow 2x1 grow 3x1 1*3"));
  EXPECT_TRUE(shows("old-size-inferred", eps, "1 grow 2x2 1"));
  EXPECT_TRUE(shows("clear-keeps-height", eps, "1 clear 1"));
  EXPECT_TRUE(shows("grown-space-stays-small", eps, "grow 32x1 32x1"));
  EXPECT_TRUE(shows("large-spaces-skipped", {{32}, {2}}, "31x1 2x1 32x1"));
}

class FaultOfAnAllocator : public ::testing::TestWithParam<PlantedFault> {};

// The loop is given only as many events as decide the matter.
TEST_P(FaultOfAnAllocator, TakesAtMostTwiceTheEventsOfAPlainLoopAndAThousand) {
  const std::uint64_t ours = median_over_seeds(events_by_verify, GetParam(), most_events_to_find);
  ASSERT_LT(ours, most_events_to_find);
  EXPECT_LE(ours, 2 * median_over_seeds(events_by_plain_loop, GetParam(), ours) + 1000);
}

std::vector<PlantedFault> allocator_faults() {
  std::vector<PlantedFault> faults = host_faults();
  std::erase_if(faults,
                [](const PlantedFault& fault) { return !has_operations(fault.subject.capabilities); });
  return faults;
}

INSTANTIATE_TEST_SUITE_P(Each, FaultOfAnAllocator, ::testing::ValuesIn(allocator_faults()));

class SoundHost : public ::testing::TestWithParam<PlantedFault> {};

// SQUARECHECK_HOST_SEEDS sets how many seeds each gets. The first runs through all the hand-built cases.
TEST_P(SoundHost, IsNotBlamedByAnyClaim) {
  const Subject& subject = GetParam().subject;
  const char* asked = std::getenv("SQUARECHECK_HOST_SEEDS");
  for (std::uint64_t seed = 1; seed <= (asked != nullptr ? std::stoull(asked) : 4); ++seed) {
    RunResult run(subject, subject.claims());
    run.traits = subject.traits();
    verify(run, {seed, seed == 1 ? opening_cases(subject) * 9 / 8 : 450});
    ASSERT_EQ(run.ending(), Ending::passed) << "seed " << seed;
  }
}

INSTANTIATE_TEST_SUITE_P(Each, SoundHost, ::testing::ValuesIn(sound_hosts()));

}  // namespace
}  // namespace squarecheck
