// What a trial, a tally and a result make of claims that have several parts, or errata.
#include <gtest/gtest.h>

#include "adversaries/brubach/descriptor.hpp"
#include "properties/tests/sides.hpp"
#include "properties/trial/result.hpp"

namespace squarecheck {
namespace {

// Enters a margin of 2, 1 and 1 for the three parts of Lemma 12, but only as a matter of settings.
class OfSettings final : public Observer {
 public:
  explicit OfSettings(const Claim& claim) : first_part_(claim.parts.front()) {}
  void reset() override {}
  void observe(const Step& /*step*/, const Moment& /*now*/, Scorecard& /*card*/) override {}
  void judge_settings(Scorecard& card) override {
    Sink sink(card, first_part_);
    for (const std::size_t part : {0U, 1U, 2U}) sink.at_least(part, Area{part == 0 ? 2 : 1}, {});
  }

 private:
  std::size_t first_part_;
};

TEST(Trial, JudgesSettingsOnTheEmptySequenceAndNamesTheFirstTightestPart) {
  Descriptor described = brubach::descriptor();
  const Claim& claim = described.catalog->named("lemma-12");
  described.observer = [&](const Subject&) { return std::make_unique<OfSettings>(claim); };
  Trial trial{Subject(described)};
  trial.run(runs({{1'000, 1}}));
  EXPECT_EQ(trial.tightest(claim), nullptr);
  trial.run(Events{});
  EXPECT_EQ(trial.tightest(claim), &trial.outcomes()[claim.parts[1]]);
}

TEST(Tally, LetsAClaimHoldOnlyIfEveryPartWasMetAndExcusesOnlyErrata) {
  const Subject subject(brubach::descriptor());
  const Claim& claim = subject.catalog().named("lemma-12");  // Its first two parts are errata.
  Tally tally(subject);
  for (const std::size_t part : claim.parts) {
    EXPECT_EQ(tally.verdict(claim), Verdict::unexercised);
    tally.parts[part].met = 1;
  }
  EXPECT_EQ(tally.verdict(claim), Verdict::holds);
  tally.parts[claim.parts[0]].first_violation.emplace();
  EXPECT_EQ(tally.verdict(claim), Verdict::refuted);
  EXPECT_FALSE(tally.unexpected(claim, subject));
  tally.parts[claim.parts[2]].first_violation.emplace();
  EXPECT_TRUE(tally.unexpected(claim, subject));
}

TEST(RunResult, ReportsTheGeometryOfABuiltInPackerOnceItIsRefuted) {
  const Subject subject(brubach::descriptor());
  const Claim& false_lemma = subject.catalog().named("lemma-8");
  RunResult run(subject, false_lemma.bit);
  run.tally.parts[false_lemma.parts.front()].first_violation.emplace();
  ASSERT_EQ(run.verdicts().size(), 1U);
  EXPECT_EQ(run.verdicts()[0].words(), "refuted (erratum)");
  EXPECT_EQ(run.ending(), Ending::passed);

  run.tally.parts[general::geometry].first_violation.emplace();
  ASSERT_EQ(run.verdicts().size(), 2U);
  EXPECT_EQ(run.verdicts()[0].words(), "refuted (unexpected)");
  EXPECT_EQ(run.verdicts()[0].expected, Verdict::holds);
  EXPECT_EQ(run.ending(), Ending::failed);
}

TEST(RunResult, ExpectsARefutationOfAnErratumAndOfNothingElse) {
  const Subject subject(brubach::descriptor());
  const auto expected = [](const Subject& about, const char* id, bool violated) {
    const Claim& claim = about.catalog().named(id);
    RunResult run(about, claim.bit);
    for (const std::size_t part : claim.parts) {
      if (violated && about.documented(part)) run.tally.parts[part].first_violation.emplace();
    }
    return run.verdicts().front().expected;
  };
  EXPECT_EQ(expected(subject, "lemma-8", false), Verdict::refuted);
  EXPECT_EQ(expected(subject, "lemma-9", false), Verdict::holds);

  Subject other_reading = subject;
  other_reading.settings.back() = 1;
  EXPECT_EQ(expected(other_reading, "lemma-14", false), Verdict::holds);
  EXPECT_EQ(expected(other_reading, "lemma-14", true), Verdict::refuted);
}

}  // namespace
}  // namespace squarecheck
