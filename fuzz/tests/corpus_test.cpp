// The seed corpus, without libFuzzer. The readers' seeds are replayed by the tests of cli/.
#include <gtest/gtest.h>

#include <fstream>

#include "fuzz/channel.hpp"
#include "fuzz/inputs.hpp"
#include "properties/judge/tally.hpp"

namespace squarecheck::fuzz {
namespace {

std::vector<std::vector<std::uint8_t>> seeds(Target target) {
  std::vector<std::vector<std::uint8_t>> all;
  for (const auto& entry :
       std::filesystem::directory_iterator(std::filesystem::path(SOURCE_DIR "/fuzz/corpus") / name(target))) {
    std::ifstream file(entry.path(), std::ios::binary);
    all.emplace_back(std::istreambuf_iterator<char>(file), std::istreambuf_iterator<char>());
    EXPECT_EQ(tagged_target(all.back().front()), target);
  }
  EXPECT_FALSE(all.empty());
  return all;
}

TEST(SeedCorpus, OfRecipesExercisesEveryClaimAndFindsOnlyTheErrata) {
  Trial trial{Subject{}};
  Tally tally;
  for (const auto& seed : seeds(Target::recipes)) {
    play_recipe(trial, seed);
    tally.add(trial, 0, Origin::generated);
  }
  for (const Claim* claim : claims_in(trial.claims())) {
    EXPECT_FALSE(tally.unexpected(*claim, {})) << claim->id;
    EXPECT_NE(tally.verdict(*claim), Verdict::unexercised) << claim->id;
  }
  EXPECT_EQ(tally.verdict(claim_named("lemma-8")), Verdict::refuted);
}

TEST(SeedCorpus, OfSidesGoesPastTheBudgetOnPixelGridsWithoutAFault) {
  int past_budget_in_pixels = 0;
  for (const auto& seed : seeds(Target::sides)) {
    Trial trial(subject_for_sides({}, seed));
    play_sides(trial, seed);
    EXPECT_FALSE(trial.violates(claim_named("geometry")));
    past_budget_in_pixels += trial.subject().units.pixels && trial.area() > trial.subject().budget() ? 1 : 0;
  }
  EXPECT_GT(past_budget_in_pixels, 0);
}

TEST(SeedCorpus, OfBoxesGetsTheSameVerdictsFromBothCheckers) {
  for (const auto& seed : seeds(Target::checker)) EXPECT_EQ(checker_disagreement(seed), "");
}

TEST(Channel, CarriesASubjectUnchanged) {
  Subject subject;
  subject.settings.top_rule = TopRule::from_b0;
  subject.settings.r2 = Ratio::percent(50);
  subject.budget_override = subject.whole() / 3;
  const Subject carried = subject_from_code(subject_code(subject));
  EXPECT_EQ(carried.settings, subject.settings);
  EXPECT_EQ(carried.budget(), subject.budget());
}

}  // namespace
}  // namespace squarecheck::fuzz
