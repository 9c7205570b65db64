// What a trial and a tally do for a packer that has an observer.
#include <gtest/gtest.h>

#include "adversaries/lanes/descriptor.hpp"
#include "properties/tests/scripted.hpp"
#include "properties/trial/tally.hpp"

namespace squarecheck {
namespace {

TEST(Trial, AimsOnlyWhereEverySizeMayBeSent) {
  Subject subject(lanes::descriptor());
  EXPECT_NE(Trial(subject).aims(), nullptr);
  subject.capabilities.sides = Range{eps, unit_side / 2};
  EXPECT_EQ(Trial(subject).aims(), nullptr);
}

TEST(Trial, HasThePackerConfirmARefusalThatWasForeseen) {
  Subject subject(lanes::descriptor());
  subject.budget_override = subject.whole();
  Trial trial(subject);
  trial.run(runs({{6'000, 1}}));
  std::vector<bool> violated;
  trial.visit_with_foreseen_refusals([&] { violated.push_back(trial.violates(subject.packing_claim())); });
  EXPECT_EQ(violated, (std::vector{false, true}));
  EXPECT_EQ(trial.sent().events, (Events{ten_thousandths(6'000), ten_thousandths(4'000) + eps}));
}

TEST(Trial, RefutesTheGeometryOfAPieceThatWasResized) {
  Subject subject(lanes::descriptor());
  Step resized = placed_at(1'000, 0, 0);
  resized.resized = true;
  const Claim& geometry = subject.catalog()[general::geometry];
  EXPECT_TRUE(scripted_trial(subject, geometry.bit, {resized}).violates(geometry));
}

TEST(Tally, CountsAForeseenRefusalOnceThePackerHasConfirmedIt) {
  Subject subject(lanes::descriptor());
  subject.budget_override = subject.whole();
  Trial trial(subject);
  trial.run(runs({{6'000, 1}}));
  Tally tally(subject);
  tally.add(trial, 0, Origin::generated);
  EXPECT_EQ(tally.record(subject.packing_claim()).bins, MarginBins{1});
  EXPECT_EQ(tally.verdict(subject.packing_claim()), Verdict::refuted);
}

}  // namespace
}  // namespace squarecheck
