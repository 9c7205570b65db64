// That the proof passes is tested with the second solver, among the system tests.
#include "adversaries/brubach/descriptor.hpp"
#include "brubach_changed_rules.hpp"
#include "properties/brubach/ledger/settings.hpp"
#include "properties/proofs/brubach/argument.hpp"
#include "properties/proofs/brubach/symbolic_rules.hpp"
#include "properties/proofs/tests/first_failure.hpp"
#include "properties/proofs/tests/wrong_packers.hpp"

namespace squarecheck::brubach {
namespace {

Subject with(std::size_t which, std::int64_t value) {
  Subject subject(descriptor());
  subject.settings[which] = value;
  return subject;
}

std::string failure_with(std::size_t which, int percent, const char* claim) {
  return proof::first_failure(argument(with(which, Ratio::percent(percent).parts), true), {claim});
}

TEST(Proof, FailsForOneGridUnitMoreThanThreeEighthsAtLength) {
  Subject subject(descriptor());
  subject.budget_override = subject.whole() / 8 * 3 + Area{1};
  EXPECT_NE(proof::first_failure(argument(subject, true), {"theorem-15"}).find("-is-not-refused"),
            std::string::npos);
}

TEST(Proof, FailsWhereASettingBreaksALemmaAtLength) {
  EXPECT_EQ(failure_with(setting::r1, 70, "lemma-5"), "columns/class-1/column-closes");
  EXPECT_EQ(failure_with(setting::r3, 55, "lemma-6"), "columns/class-3-and-later/column-closes");
  EXPECT_EQ(failure_with(setting::b0, 20, "theorem-15"), "column-to-p1");
}

TEST(Proof, ThatTheSquaresFitNeedsNoGoodSettingsAtLength) {
  EXPECT_EQ(failure_with(setting::r1, 45, "geometry"), "");
  EXPECT_EQ(failure_with(setting::b0, 20, "geometry"), "");
}

TEST(Proof, HasGuardsThatFailWhenAStepCanNeverHappenAtLength) {
  EXPECT_EQ(failure_with(setting::b0, 0, "theorem-15"), "guard-column-to-b0");
}

// The same inequalities that the tests refute.
TEST(Proof, FailsOnTheErrataIfTheyAreNotLeftOutAtLength) {
  Descriptor undocumented = descriptor();
  auto catalog = std::make_shared<Catalog>();
  for (const Claim* claim : undocumented.catalog->in(undocumented.catalog->own())) {
    std::vector<PartInfo> parts;
    for (const std::size_t part : claim->parts)
      parts.emplace_back(undocumented.catalog->parts()[part]).erratum = nullptr;
    catalog->add(*claim, parts);
  }
  undocumented.catalog = catalog;
  EXPECT_TRUE(proof::first_failure(argument(Subject(undocumented), true), {"lemma-12"})
                  .starts_with("lemma-12/after-"));
}

TEST(Proof, IsOnlyAboutTheRealPacker) {
  const auto argue = [](const Subject& subject) { return argument(subject, true); };
  const Subject subject(descriptor());
  proof::expect_only_the_real_packer_to_pass(subject, argue);
  for (const std::size_t which : {setting::r1, setting::r2, setting::r3, setting::b0})
    proof::expect_told_from_model(subject, argue,
                                  proof::with_setting(which, [](std::int64_t value) { return value - 1; }),
                                  "a setting that is 10^-18 too small");
  proof::expect_told_from_model(
      subject, argue,
      proof::with_setting(setting::top_rule, [](std::int64_t reading) { return reading + 1; }),
      "another reading");
}

TEST(Proof, IsOnlyAboutRulesThatAnswerAlikeOnSymbols) {
  const SymbolicRules other = proof::named(std::vector{BRUBACH_CHANGES}, "tie_goes_to_p2");
  proof::expect_symbols_to_differ(argument_about(other, Subject(descriptor()), true));
}

class ChangedRule : public ::testing::TestWithParam<proof::Changed<SymbolicRules>> {};

TEST_P(ChangedRule, BreaksTheProof) {
  ASSERT_TRUE(GetParam().applies) << "the rules no longer have the text that changes.cmake quotes";
  EXPECT_NE(proof::first_failure(argument_about(GetParam().rules, Subject(descriptor()), true),
                                 GetParam().claims()),
            "");
}

INSTANTIATE_TEST_SUITE_P(AtLength, ChangedRule, ::testing::ValuesIn(std::vector{BRUBACH_CHANGES}));

}  // namespace
}  // namespace squarecheck::brubach
