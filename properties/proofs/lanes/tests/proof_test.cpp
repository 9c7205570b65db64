// That the proof passes is tested with the second solver, among the system tests.
#include "adversaries/lanes/descriptor.hpp"
#include "lanes_changed_rules.hpp"
#include "properties/proofs/lanes/argument.hpp"
#include "properties/proofs/lanes/state.hpp"
#include "properties/proofs/tests/first_failure.hpp"
#include "properties/proofs/tests/wrong_packers.hpp"

namespace squarecheck::lanes {
namespace {

TEST(LaneProof, ThatTheSquaresFitHoldsForAnyPark) {
  Subject subject(descriptor());
  for (const int percent : {0, 50}) {
    subject.settings = {Ratio::percent(percent).parts};
    EXPECT_EQ(proof::first_failure(argument(subject), {"geometry"}), "");
  }
}

TEST(LaneProof, FailsJustAboveTheLeastRefusalKnown) {
  Subject subject(descriptor());
  subject.budget_override = subject.whole() / 10'000 * 4'232;
  EXPECT_TRUE(proof::first_failure(argument(subject), {"bound"}).ends_with("-is-not-refused"));
}

TEST(LaneProof, IsOnlyAboutTheRealPacker) {
  const Subject subject(descriptor());
  proof::expect_only_the_real_packer_to_pass(subject, argument);
  proof::expect_told_from_model(
      subject, argument, proof::with_setting(0, [](std::int64_t park) { return park / 2; }), "half the park");
  proof::expect_told_from_model(subject, argument,
                                proof::with_setting(0, [](std::int64_t park) { return park - 1; }),
                                "a park that is one grid unit short");
}

TEST(LaneProof, IsOnlyAboutRulesThatAnswerAlikeOnSymbols) {
  const SymbolicRules other = proof::named(std::vector{LANES_CHANGES}, "longer_top_first");
  proof::expect_symbols_to_differ(argument_about(other, Subject(descriptor())));
}

class ChangedLaneRule : public ::testing::TestWithParam<proof::Changed<SymbolicRules>> {};

TEST_P(ChangedLaneRule, BreaksTheProof) {
  ASSERT_TRUE(GetParam().applies) << "the rules no longer have the text that changes.cmake quotes";
  EXPECT_NE(
      proof::first_failure(argument_about(GetParam().rules, Subject(descriptor())), GetParam().claims()), "");
}

INSTANTIATE_TEST_SUITE_P(AtLength, ChangedLaneRule, ::testing::ValuesIn(std::vector{LANES_CHANGES}));

}  // namespace
}  // namespace squarecheck::lanes
