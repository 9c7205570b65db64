#include <gtest/gtest.h>

#include "changed_rules.hpp"
#include "properties/brubach/proof/prove.hpp"
#include "properties/brubach/proof/symbolic_rules.hpp"

namespace squarecheck::proof {
namespace {

// The first obligation that is not proved, or nothing.
std::string first_failure(const Subject& subject, const SymbolicRules* rules = nullptr) {
  const Prover prover{std::chrono::minutes(5), rules, true};
  Proof proof = prover.prove_foundations(subject);
  if (proof.status() == Status::proved) proof = prover.prove_induction(subject);
  EXPECT_NE(proof.status(), Status::unknown);
  return proof.status() == Status::proved ? "" : proof.results.back().name;
}

class Reading : public ::testing::TestWithParam<int> {};

TEST_P(Reading, IsProvedForEveryContainer) {
  Subject subject;
  subject.settings.top_rule = static_cast<TopRule>(GetParam());
  EXPECT_EQ(Prover().prove_foundations(subject).status(), Status::proved);
  const Proof proof = Prover().prove_induction(subject);
  EXPECT_EQ(proof.status(), Status::proved);
  EXPECT_TRUE(proof.any_container);
}

INSTANTIATE_TEST_SUITE_P(Proof, Reading, ::testing::Range(0, 4));

TEST(Proof, FailsForOneGridUnitMoreThanThreeEighths) {
  Subject subject;
  subject.budget_override = subject.whole() / 8 * 3 + Area{1};
  EXPECT_NE(first_failure(subject), "");
}

TEST(Proof, FailsWhereASettingBreaksALemma) {
  Subject subject;
  subject.settings.r1 = Ratio::percent(70);
  EXPECT_EQ(first_failure(subject), "columns/class-1/column-closes");
  subject.settings = {};
  subject.settings.r3 = Ratio::percent(55);
  EXPECT_EQ(first_failure(subject), "columns/class-3-and-later/column-closes");
  subject.settings = {};
  subject.settings.b0 = Ratio::percent(20);
  EXPECT_EQ(first_failure(subject), "strip-to-p1");
}

TEST(Proof, HasGuardsThatFailWhenAStepCanNeverHappen) {
  Subject subject;
  subject.settings.b0 = {};
  const Proof proof = Prover().prove_induction(subject);
  const auto guard = std::find_if(proof.results.begin(), proof.results.end(),
                                  [](const Result& result) { return result.name == "guard-strip-to-b0"; });
  ASSERT_NE(guard, proof.results.end());
  EXPECT_EQ(guard->status, Status::failed);
}

struct Changed {
  const char* name;
  SymbolicRules rules;
};
void PrintTo(const Changed& changed, std::ostream* out) { *out << changed.name; }

class ChangedRule : public ::testing::TestWithParam<Changed> {};

TEST_P(ChangedRule, BreaksTheProof) { EXPECT_NE(first_failure({}, &GetParam().rules), ""); }

#define CHANGED(name) \
  Changed { #name, SymbolicRules::of < changed::name::Rules < Symbol>>() }
INSTANTIATE_TEST_SUITE_P(Proof, ChangedRule, ::testing::ValuesIn(std::vector{ALL_CHANGED_RULES}));

}  // namespace
}  // namespace squarecheck::proof
