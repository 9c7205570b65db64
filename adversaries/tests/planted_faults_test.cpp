#include <gtest/gtest.h>

#include "adversaries/faults/planted_fault.hpp"
#include "adversaries/search/simplify.hpp"
#include "adversaries/tests/planted.hpp"
#include "properties/case_file/event_reader.hpp"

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
  const std::string text = case_text(subject, claim, shrunk);
  Source source("the case", bytes_in_memory(text));
  const std::array packers{subject.kind};
  const CaseHeader header = read_case_header(source, packers);
  Subject stored = subject_of(header.subject, packers);
  stored.maker = subject.maker;
  Trial trial(stored, stored.catalog().named(header.claim).bit);
  trial.keep_readings(Keep::first_violations);
  trial.run(read_events(source, header, stored));
  EXPECT_TRUE(trial.outcomes()[part].violated_after) << text;
}

INSTANTIATE_TEST_SUITE_P(InAHost, Planted, ::testing::ValuesIn(host_faults()));

namespace {

std::string least_case(std::string_view name) {
  const std::vector<PlantedFault> faults = host_faults();
  const PlantedFault& fault =
      *std::find_if(faults.begin(), faults.end(), [&](const PlantedFault& one) { return one.name == name; });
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

class SoundHost : public ::testing::TestWithParam<PlantedFault> {};

// SQUARECHECK_HOST_EVENTS sets how many events each gets.
TEST_P(SoundHost, IsNotBlamedByAnyClaim) {
  const Subject& subject = GetParam().subject;
  const char* asked = std::getenv("SQUARECHECK_HOST_EVENTS");
  const std::uint64_t events = asked != nullptr ? std::stoull(asked) : 500'000;
  RunResult run(subject, subject.possible_claims());
  verify(run, {1, UINT32_MAX}, [&] { return run.tally.squares < events; });
  for (const Claim* claim : subject.catalog().in(subject.possible_claims()))
    EXPECT_EQ(run.tally.verdict(*claim), Verdict::holds) << claim->id;
}

INSTANTIATE_TEST_SUITE_P(Each, SoundHost, ::testing::ValuesIn(sound_hosts()));

}  // namespace
}  // namespace squarecheck
