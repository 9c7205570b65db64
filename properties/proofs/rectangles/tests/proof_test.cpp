#include "adversaries/rectangles/descriptor.hpp"
#include "properties/proofs/judging.hpp"
#include "properties/proofs/rectangles/argument.hpp"
#include "properties/proofs/rectangles/deficit.hpp"
#include "properties/proofs/rectangles/state.hpp"
#include "properties/proofs/tests/first_failure.hpp"
#include "properties/proofs/tests/wrong_packers.hpp"
#include "rectangles_changed_rules.hpp"

namespace squarecheck::rectangles {
namespace {

TEST(RectangleProof, Passes) { EXPECT_EQ(proof::first_failure(argument(Subject(descriptor()))), ""); }

TEST(RectangleProof, FailsJustAboveTheLeastRefusalKnown) {
  Subject subject(descriptor());
  subject.budget_override = subject.whole() / 10'000 * 2'983;
  EXPECT_NE(proof::first_failure(argument(subject), {"bound"}), "");
}

TEST(RectangleProof, FailsIfClassesAreTooWideHoweverFewRatiosAreListed) {
  for (const std::size_t count : {1U, 2U, 3U}) {
    proof::Obligations all;
    all.for_claims({"bound"}, true);
    add_deficit(all, std::vector(count, Ratio::percent(48)));
    EXPECT_EQ(all.check({}).status(), proof::Status::failed) << count;
  }
}

TEST(RectangleProof, FailsIfAPartOfAClaimIsNeverJudged) {
  const Subject subject(descriptor());
  for (const std::size_t judged : {0U, 1U, 2U}) {
    proof::ClaimObligations claim(subject, "three-lanes-pay");
    claim.judge("follows", proof::truth(true), [&](proof::Demands& demands) {
      for (std::size_t part = 0; part < judged; ++part) demands.require(part, nullptr);
    });
    proof::Obligations all;
    claim.add_to(all);
    EXPECT_EQ(all.check({}).status(), judged == 2 ? proof::Status::proved : proof::Status::failed);
  }
}

TEST(RectangleProof, IsOnlyAboutTheRealPacker) {
  const Subject subject(descriptor());
  proof::expect_only_the_real_packer_to_pass(subject, argument);
  const auto never_says_rotated = [](Packer& packer, Step& step) {
    packer.answer(step);
    step.rotated = false;
  };
  proof::expect_told_from_model(
      subject, argument,
      [&](const Subject& on) { return std::make_unique<proof::Altered>(on, never_says_rotated); },
      "it does not say that it rotated a piece");
  for (const bool upward : {false, true}) {
    const auto overlooking_one_side = [=](const Subject& on) {
      return std::make_unique<proof::Altered>(on, [=](Packer& packer, Step& step) {
        const Length side = on.sheet().width;
        Step cut(step.piece().along(upward) <= side / 4 ? step.piece().at_most(side) : step.piece());
        packer.answer(cut);
        step.at = cut.at;
        step.rotated = cut.rotated;
      });
    };
    proof::expect_told_from_model(subject, argument, overlooking_one_side,
                                  "it takes a thin piece that is too long");
  }
}

TEST(RectangleProof, IsOnlyAboutRulesThatAnswerAlikeOnSymbols) {
  const SymbolicRules other = proof::named(std::vector{RECTANGLES_CHANGES}, "longer_lane_first");
  proof::expect_symbols_to_differ(argument_about(other, Subject(descriptor())));
}

class ChangedRectangleRule : public ::testing::TestWithParam<proof::Changed<SymbolicRules>> {};

TEST_P(ChangedRectangleRule, BreaksTheProof) {
  ASSERT_TRUE(GetParam().applies) << "the rules no longer have the text that changes.cmake quotes";
  EXPECT_NE(
      proof::first_failure(argument_about(GetParam().rules, Subject(descriptor())), GetParam().claims()), "");
}

INSTANTIATE_TEST_SUITE_P(AtLength, ChangedRectangleRule,
                         ::testing::ValuesIn(std::vector{RECTANGLES_CHANGES}));

}  // namespace
}  // namespace squarecheck::rectangles
