#include "properties/trial/result.hpp"

#include <gtest/gtest.h>

#include "engine/pipe/batch_growth.hpp"
#include "properties/subject/subject.hpp"

namespace squarecheck {
namespace {

using namespace std::chrono_literals;

// A clean run of an outside packer, about the claim `guarantee`.
RunResult clean_run() {
  const Subject subject(outside_descriptor());
  RunResult run(subject, subject.catalog()[general::guarantee].bit);
  run.tally.parts[general::geometry].met = run.tally.parts[general::guarantee].met = 1;
  return run;
}

const Misbehaviour crash(Misbehaviour::crash, "it ended", {});

TEST(RunResult, RanksAnErrorOverAFailureOverBeingUndecided) {
  RunResult run = clean_run();
  EXPECT_EQ(run.ending(), Ending::passed);
  EXPECT_EQ(run.status().reason(), "");
  run.tally.parts[general::geometry].met = 0;
  EXPECT_EQ(run.ending(), Ending::undecided);
  EXPECT_EQ(run.status().reason(), "a claim was never exercised");
  run.partial = true;
  EXPECT_EQ(run.ending(), Ending::passed);
  run.cut_short = "it was interrupted";
  EXPECT_EQ(run.status().reason(), run.cut_short);
  run.tally.parts[general::geometry].first_violation.emplace();
  EXPECT_EQ(run.ending(), Ending::failed);
  EXPECT_EQ(run.status().reason(), "");
  run.error = "the disk is full";
  EXPECT_EQ(run.ending(), Ending::error);
  EXPECT_EQ(run.status().reason(), run.error);
}

TEST(RunResult, LetsNoClaimHoldUnlessTheRunFinished) {
  std::vector<RunResult> runs(4, clean_run());
  runs[1].cut_short = runs[2].error = "something";
  runs[3].misbehaviour = crash;
  for (const RunResult& run : runs) {
    ASSERT_EQ(run.verdicts().size(), 2U);
    EXPECT_EQ(run.verdicts()[1].verdict, &run == runs.data() ? Verdict::holds : Verdict::undecided);
    EXPECT_EQ(run.verdicts()[1].expected, Verdict::holds);
  }
  EXPECT_EQ(runs[3].ending(), Ending::failed);
}

TEST(RunResult, KeepsWhatWentWrongInEitherOfTwoShards) {
  RunResult bad = clean_run();
  bad.misbehaviour = crash;
  bad.cut_short = "it was interrupted";
  bad.left_out = {"Something."};
  for (auto [sum, other] : {std::pair(clean_run(), bad), std::pair(bad, clean_run())}) {
    sum.merge(other);
    EXPECT_TRUE(sum.misbehaviour);
    EXPECT_EQ(sum.cut_short, bad.cut_short);
    EXPECT_EQ(sum.left_out, bad.left_out);
  }
}

TEST(RunResult, IsUndecidedIfTheTimeRanOutInASilence) {
  RunResult run = clean_run();
  run.take_notes();
  EXPECT_EQ(run.ending(), Ending::passed);
  run.subject.supervisor->note([](Supervisor::Notes& notes) { notes.silence = "it had not answered"; });
  run.take_notes();
  EXPECT_EQ(run.ending(), Ending::undecided);
}

TEST(Supervisor, SaysOnceThatTheTimeRanOutWhileShrinking) {
  Supervisor supervisor;
  int notes = 0;
  supervisor.on_note = [&](const std::string&) { ++notes; };
  const Supervisor::Deadline deadline(supervisor, Supervisor::Clock::now());
  for (int i = 0; i < 3; ++i) const Supervisor::Shrinking shrinking(supervisor);
  EXPECT_EQ(notes, 1);
}

TEST(RunResult, KeepsARefutationInARunThatDidNotFinish) {
  RunResult run = clean_run();
  run.cut_short = "it was interrupted";
  run.tally.parts[general::geometry].first_violation.emplace();
  EXPECT_EQ(run.verdicts()[0].verdict, Verdict::refuted);
}

TEST(RunResult, HoldsAnExhaustiveRunToTheClaimsThatWereNamed) {
  Subject subject(outside_descriptor());
  subject.budget_override = Area{1};
  for (const std::size_t exhaustive : {0U, 2U}) {
    for (const bool named : {false, true}) {
      RunResult run(subject, named ? subject.packing_claim().bit : subject.claims());
      run.exhaustive = exhaustive;
      run.tally.parts[general::geometry].met = 1;
      EXPECT_EQ(run.ending(), exhaustive > 0 && !named ? Ending::passed : Ending::undecided);
    }
  }
}

TEST(RunResult, FailsForAMisbehaviourThatWasSetAsideInAnyShard) {
  for (const std::size_t which : {0U, 1U}) {
    RunResult bad = clean_run();
    bad.set_aside.at(which) = crash;
    for (auto [sum, other] : {std::pair(clean_run(), bad), std::pair(bad, clean_run())}) {
      sum.merge(other);
      EXPECT_EQ(sum.ending(), Ending::failed);
    }
  }
}

TEST(RunResult, KeepsTheFirstReasonForWhatWentWrong) {
  RunResult run = clean_run();
  run.tally.parts[general::guarantee].first_violation.emplace();
  run.retract(general::guarantee, crash);
  run.retract(general::guarantee, Misbehaviour(Misbehaviour::hang, "it did not answer", {}));
  EXPECT_FALSE(run.tally.parts[general::guarantee].first_violation);
  ASSERT_TRUE(run.misbehaviour);
  EXPECT_EQ(run.misbehaviour->kind, Misbehaviour::crash);

  run.cut_short = "it was interrupted";
  run.subject.supervisor->note([](Supervisor::Notes& notes) { notes.silence = "it had not answered"; });
  run.take_notes();
  EXPECT_EQ(run.cut_short, "it was interrupted");
}

TEST(RunResult, ShowsTheTightestCaseUnlessOnlyAnotherOneViolates) {
  const auto shown = [](std::optional<Int128> slack, bool violated) {
    ClaimVerdict entry;
    entry.record.tightest.sent.sheet = Length{1};
    if (slack) entry.record.least = Margin{{*slack}, {100}};
    if (violated) entry.record.first_violation = Witness{0, {Length{2}, {}}};
    return entry.witness().sheet == Size(Length{1}) ? "tightest" : "violation";
  };
  EXPECT_STREQ(shown(std::nullopt, false), "tightest");
  EXPECT_STREQ(shown(std::nullopt, true), "violation");
  EXPECT_STREQ(shown(1, false), "tightest");
  EXPECT_STREQ(shown(1, true), "violation");
  EXPECT_STREQ(shown(0, true), "tightest");
}

TEST(BatchGrowth, StopsBeforeACubicPackerIsSlowButNotForAFixedCost) {
  std::size_t longest = 0;
  const auto cubic = [&](std::size_t pieces) {
    longest = std::max(longest, pieces);
    return std::chrono::microseconds(pieces * pieces * pieces);
  };
  EXPECT_EQ(grow_batch(600, 1250ms, cubic), 64U);
  EXPECT_EQ(longest, 64U);
  EXPECT_EQ(grow_batch(50, 1250ms, cubic), 50U);
  EXPECT_EQ(grow_batch(600, 1250ms, [](std::size_t) { return 2s; }), 600U);
}

}  // namespace
}  // namespace squarecheck
