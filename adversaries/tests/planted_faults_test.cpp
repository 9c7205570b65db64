#include "adversaries/planted_faults.hpp"

#include <gtest/gtest.h>

#include "adversaries/search/simplify.hpp"
#include "adversaries/verification.hpp"
#include "properties/judge/shrink.hpp"

namespace squarecheck {

void PrintTo(const PlantedFault& fault, std::ostream* out) { *out << fault.name; }

namespace {

class Planted : public ::testing::TestWithParam<PlantedFault> {};

TEST_P(Planted, IsCaughtByItsClaimAndStillFailsOnceShrunk) {
  const Subject& subject = GetParam().subject;
  const Claim& claim = claim_named(GetParam().claim);
  Tally tally;
  verify(subject, {claim.bit, 1, 100'000, {}, 1}, tally,
         [&] { return tally.verdict(claim) != Verdict::refuted; });
  ASSERT_TRUE(tally.unexpected(claim, subject.settings));

  const std::size_t part = *std::find_if(claim.parts.begin(), claim.parts.end(), [&](std::size_t i) {
    return tally.parts[i].first_violation.has_value();
  });
  Trial trial(subject, claim.bit);
  trial.run(
      shrink(tally.parts[part].first_violation->sides, subject.units, violation_of(trial, part), 200'000));
  EXPECT_TRUE(trial.violates(claim));
}

INSTANTIATE_TEST_SUITE_P(Fault, Planted, ::testing::ValuesIn(planted_faults()));

}  // namespace
}  // namespace squarecheck
