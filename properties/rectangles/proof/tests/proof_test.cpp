#include "properties/rectangles/descriptor.hpp"
#include "properties/rectangles/proof/argument.hpp"
#include "properties/rectangles/proof/state.hpp"
#include "properties/symbolic/tests/first_failure.hpp"
#include "properties/symbolic/tests/wrong_packers.hpp"
#include "rectangles_changed_rules.hpp"

namespace squarecheck::rectangles {
namespace {

TEST(RectangleProof, Passes) { EXPECT_EQ(proof::first_failure(argument(Subject(bare_descriptor()))), ""); }

TEST(RectangleProof, FailsJustAboveTheLeastRefusalKnown) {
  Subject subject(bare_descriptor());
  subject.budget_override = subject.whole() / 10'000 * 2'983;
  EXPECT_NE(proof::first_failure(argument(subject), {"bound"}), "");
}

TEST(RectangleProof, IsOnlyAboutTheRealPacker) {
  const Subject subject(bare_descriptor());
  proof::expect_only_the_real_packer_to_pass(subject, argument);
  const auto never_says_rotated = [](Packer& packer, Step& step) {
    packer.answer(step);
    step.rotated = false;
  };
  proof::expect_told_from_model(
      subject, argument,
      [&](const Subject& on) { return std::make_unique<proof::Altered>(on, never_says_rotated); },
      "it does not say that it rotated a piece");
}

class ChangedRectangleRule : public ::testing::TestWithParam<proof::Changed<SymbolicRules>> {};

TEST_P(ChangedRectangleRule, BreaksTheProof) {
  ASSERT_TRUE(GetParam().applies) << "the rules no longer have the text that changes.cmake quotes";
  EXPECT_NE(
      proof::first_failure(argument_about(GetParam().rules, Subject(bare_descriptor())), GetParam().claims()),
      "");
}

INSTANTIATE_TEST_SUITE_P(RectangleProof, ChangedRectangleRule,
                         ::testing::ValuesIn(std::vector{RECTANGLES_CHANGES}));

}  // namespace
}  // namespace squarecheck::rectangles
