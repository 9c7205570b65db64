// Faults that wait for a count.
#include <gtest/gtest.h>

#include "adversaries/cases.hpp"
#include "adversaries/faults/planted_fault.hpp"
#include "adversaries/search/simplify.hpp"
#include "adversaries/tests/planted.hpp"
#include "properties/subject/case_header.hpp"

namespace squarecheck {
namespace {

// Only the long histories among so many cases, so that no other case can take the credit.
std::optional<TestCase> found_by_a_history(const Subject& subject, std::uint64_t count) {
  Cases cases(subject, subject.claims(), 1);
  for (std::uint64_t number = 0; number < count; ++number) {
    if (!cases.run_history(number)) continue;
    if (const auto after = cases.trial().outcomes()[general::geometry].violated_after)
      return cases.trial().sent(*after);
  }
  return std::nullopt;
}

using CountingFault = ::testing::TestWithParam<PlantedFault>;

TEST_P(CountingFault, IsFoundWithin500CasesAndShrinksToAShortLine) {
  const Subject& subject = GetParam().subject;
  const std::optional<TestCase> found = found_by_a_history(subject, 500);
  ASSERT_TRUE(found);
  const TestCase least = simplify(subject, general::geometry, *found);
  const std::string line = folded_text(least.events, subject.units);
  // The notation has no way to fold a row of growths, or of frees by number.
  if (GetParam().name != "count-of-grows" && GetParam().name != "count-of-holes") {
    EXPECT_LE(line.size(), 100U) << line;
  }

  const std::string text = case_text(subject, subject.catalog()[general::geometry].bit, least);
  Source source("the case", bytes_in_memory(text));
  const CaseHeader header = read_case_header(source, {});
  EXPECT_EQ(header.format == 4, line.find("est") != std::string::npos) << text;
  EXPECT_EQ(read_events(source, header, subject.on(least.sheet)), least.events);
}

INSTANTIATE_TEST_SUITE_P(At256, CountingFault, ::testing::ValuesIn(counting_faults(256)));
INSTANTIATE_TEST_SUITE_P(At1024AtLength, CountingFault, ::testing::ValuesIn(counting_faults(1024)));

TEST(Histories, PassSixteenBitsOfEventsAndTwelveOfTheRestAtLength) {
  for (const PlantedFault& fault : counting_faults(4096))
    EXPECT_TRUE(found_by_a_history(fault.subject, 1300)) << fault.name;
  for (const PlantedFault& fault : counting_faults(65'536)) {
    const bool of_events =
        fault.name.starts_with("numbers") ||
        (fault.name.starts_with("count-of") && !fault.name.ends_with("es") && !fault.name.ends_with("als")) ||
        fault.name.ends_with("frees");
    EXPECT_TRUE(!of_events || found_by_a_history(fault.subject, 1300)) << fault.name;
  }
}

TEST(Histories, OfASlowPackerAreCutAndSaidToBe) {
  const Subject subject = hosted(make_shelves, Flaw::none, "can free");
  subject.supervisor->patience = {};
  Trial trial(subject);
  Random random(1);
  EXPECT_EQ(play_history(trial, {Counted::frees, 4096}, random).at(1), 0U);
  EXPECT_EQ(subject.supervisor->notes().left_out().size(), 1U);
  EXPECT_GT(play_history(trial, {Counted::frees, 4096, false, false}, random).at(1), 4096U);
}

}  // namespace
}  // namespace squarecheck
