// Each part of each claim is fed a trace that violates it.
#include <gtest/gtest.h>

#include <set>

#include "properties/brubach/tests/paper.hpp"
#include "properties/tests/pinned.hpp"
#include "properties/tests/scripted.hpp"
#include "properties/tests/sides.hpp"
#include "properties/trial/explain.hpp"

namespace squarecheck::brubach {
namespace {

// Lengths are in ten-thousandths.
Step placed(std::int64_t side, std::int64_t x, std::int64_t y, Closings closed = {}) {
  Step step = placed_at(side, x, y);
  step.closed = std::bit_cast<std::array<bool, 4>>(closed);
  return step;
}

std::vector<Step> honest(const Events& sides, std::initializer_list<Step> then = {}) {
  Trial trial{paper()};
  trial.run(sides);
  std::vector<Step> steps = trial.steps();
  steps.insert(steps.end(), then);
  return steps;
}

constexpr Closings its_column{true, false, false, false};
constexpr Closings only_b0{false, true, false, false};
constexpr Closings the_bottom{false, true, true, true};
constexpr Closings to_mediums{false, false, false, true};

struct Violating {
  std::string claim;
  std::size_t part;
  std::vector<Step> trace;
};

std::vector<Violating> violating_traces() {
  Step shrunk = placed(1000, 0, 0);
  shrunk.resized = true;
  const Step early_top = placed(1300, 3000, 7500, the_bottom);
  return {
      {"geometry", 0, {placed(1000, 0, 0), placed(1000, 999, 999)}},
      {"geometry", 0, {placed(1000, 9001, 0)}},
      {"geometry", 0, {shrunk}},
      {"rules", 0, {placed(3000, 0, 0)}},
      {"rules", 0, {placed(6000, 0, 0)}},
      {"rules", 0, honest(runs({{1000, 1}}), {placed(1000, 1000, 5000, its_column)})},
      {"rules", 0, honest(runs({{2500, 10}}), {placed(1300, 0, 0)})},
      {"rules", 0, honest(runs({{2500, 7}}), {refused_side(2500)})},
      {"lemma-1", 0, {placed(1300, 0, 0, only_b0)}},
      {"corollary-2", 0, honest(runs({{900, 1}}), {placed(900, 1000, 5000, its_column)})},
      {"lemma-3", 0, {refused_side(3000)}},
      {"lemma-3",
       1,
       {placed(2600, 7400, 7400, to_mediums), placed(2600, 4800, 7400), placed(2600, 2200, 7400)}},
      {"lemma-4", 0, honest(runs({{5100, 1}}), {refused_side(2600)})},
      {"lemma-5", 0, honest(runs({{1200, 1}}), {placed(1200, 1000, 5000, its_column)})},
      {"lemma-6", 0, honest(runs({{600, 1}}), {placed(600, 1000, 5000, its_column)})},
      {"lemma-7", 0, {early_top}},
      {"lemma-8", 0, honest(runs({{420, 6}, {1930, 1}}))},
      {"lemma-8-repaired", 0, {placed(1300, 5000, 0, only_b0)}},
      {"lemma-8-repaired", 1, {placed(1300, 1000, 0, only_b0)}},
      {"lemma-9", 0, {early_top}},
      {"lemma-10", 0, {refused_side(2000)}},
      {"lemma-11", 0, honest(runs({{2000, 1}}), {refused_side(5100)})},
      {"lemma-12", 0, honest(runs({{420, 6}, {1930, 1}, {2510, 1}}))},
      {"lemma-12", 1, honest(runs({{195, 13}, {2166, 1}, {2501, 2}, {2833, 1}}))},
      {"lemma-12", 2, honest(runs({{2600, 1}}), {early_top})},
      {"lemma-12-repaired", 0, {placed(2600, 6000, 0)}},
      {"lemma-12-repaired", 1, {placed(2600, 7400, 7400, to_mediums)}},
      {"corollary-13", 0, {placed(1300, 8000, 2500, only_b0)}},
      {"lemma-14", 0, {refused_side(100)}},
      {"lemma-14", 1, {early_top}},
      {"theorem-15", 0, honest(runs({{2500, 5}}), {refused_side(2500)})},
      {"guarantee", 0, {refused_side(5000)}},
  };
}

class ViolatingTrace : public ::testing::TestWithParam<std::size_t> {};

TEST_P(ViolatingTrace, FiresAtItsLastSquareAndIsExplained) {
  const Violating given = violating_traces()[GetParam()];
  Subject subject = paper();

  const std::size_t part = claim_named(given.claim).parts.at(given.part);
  const Trial trial = scripted_trial(subject, claim_named(given.claim).bit, given.trace);
  const Events sides = trial.sent().events;
  EXPECT_EQ(trial.outcomes()[part].violated_after, sides.size()) << given.claim;
  EXPECT_GE(explain_again(subject, part, {unit_side, sides}).size(), 2U);
}

INSTANTIATE_TEST_SUITE_P(Claims, ViolatingTrace, ::testing::Range<std::size_t>(0, violating_traces().size()));

TEST(Claims, ArePinned) { expect_pinned(descriptor(), "properties/brubach/tests"); }

TEST(Claims, EveryPartHasAViolatingTrace) {
  // These, and the traits, have tests of their own.
  std::set<std::size_t> parts{claim_named("constants").parts.front(), general::empty_sheet};
  for (std::size_t trait = general::Claims::number<general::Monotone>; trait < general::Claims::count;
       ++trait)
    parts.insert(trait);
  for (const Violating& given : violating_traces())
    parts.insert(claim_named(given.claim).parts.at(given.part));
  EXPECT_EQ(parts.size(), all_parts().size());
}

TEST(Claims, ConstantsFireForEachSettingThatIsOff) {
  const auto violated = [](std::size_t which, int percent) {
    Trial trial(with_percent(which, percent));
    trial.run(Events{});
    return trial.violates(claim_named("constants"));
  };
  EXPECT_FALSE(violated(setting::r1, 71));
  EXPECT_TRUE(violated(setting::r1, 70));
  EXPECT_TRUE(violated(setting::r2, 60));
  EXPECT_TRUE(violated(setting::r3, 55));
  EXPECT_TRUE(violated(setting::r3, 60));
  EXPECT_TRUE(violated(setting::b0, 26));
}

TEST(Claims, MarginsAreThoseWorkedOutByHand) {
  const auto margin = [](std::string_view claim, const Events& sides) {
    Trial trial{paper()};
    trial.run(sides);
    const Outcome* outcome = trial.tightest(claim_named(claim));
    return outcome == nullptr ? "none" : share_text(outcome->least->slack, outcome->least->scale);
  };
  EXPECT_EQ(margin("lemma-8", runs({{420, 6}, {1930, 1}})), "-0.000417");
  EXPECT_EQ(margin("lemma-8", runs({{420, 6}})), "none");
  EXPECT_EQ(margin("lemma-5", runs({{1000, 3}})), "0.14");  // 2 * 0.01 / (1/32) - 1/2
}

}  // namespace
}  // namespace squarecheck::brubach
