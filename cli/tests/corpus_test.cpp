// The seed corpus, without libFuzzer. The readers' seeds are replayed by the program's tests.
#include <gtest/gtest.h>

#include <fstream>

#include "adversaries/packers/list.hpp"
#include "fuzz/channel.hpp"
#include "fuzz/inputs.hpp"
#include "properties/subject/subject_words.hpp"
#include "properties/trial/tally.hpp"

namespace squarecheck::fuzz {
namespace {

std::vector<std::vector<std::uint8_t>> seeds(Target target, const std::string& packer = "") {
  std::vector<std::vector<std::uint8_t>> all;
  for (const auto& entry : std::filesystem::directory_iterator(
           std::filesystem::path(SOURCE_DIR "/fuzz/corpus") / packer / name(target))) {
    std::ifstream file(entry.path(), std::ios::binary);
    all.emplace_back(std::istreambuf_iterator<char>(file), std::istreambuf_iterator<char>());
    EXPECT_EQ(tagged_target(all.back().front()), target);
  }
  EXPECT_FALSE(all.empty());
  return all;
}

TEST(SeedCorpus, OfRecipesExercisesEveryClaimOfEachProvedPackerAndFindsOnlyTheErrata) {
  for (const Descriptor* kind : known_packers()) {
    if (!kind->proof) continue;
    const Subject subject(*kind);
    Trial trial(subject);
    Tally tally(subject);
    for (const auto& seed : seeds(Target::recipes, kind->usual ? "" : kind->name)) {
      play_recipe(trial, seed);
      tally.add(trial, 0, Origin::generated);
    }
    for (const Claim* claim : subject.catalog().in(trial.claims())) {
      EXPECT_FALSE(tally.unexpected(*claim, subject)) << claim->id;
      EXPECT_NE(tally.verdict(*claim), Verdict::unexercised) << claim->id;
    }
  }
}

TEST(SeedCorpus, OfSidesGoesPastTheBudgetOnPixelGridsWithoutAFault) {
  int past_budget_in_pixels = 0;
  for (const auto& seed : seeds(Target::sides)) {
    Trial trial(subject_for_sides(subject_of({}, known_packers()), seed));
    play_sides(trial, seed);
    EXPECT_FALSE(trial.violates(trial.subject().catalog()[general::geometry]));
    past_budget_in_pixels += trial.subject().units.pixels && trial.area() > trial.subject().budget() ? 1 : 0;
  }
  EXPECT_GT(past_budget_in_pixels, 0);
}

TEST(SeedCorpus, OfBoxesGetsTheSameVerdictsFromBothCheckers) {
  for (const auto& seed : seeds(Target::checker)) EXPECT_EQ(checker_disagreement(seed), "");
}

}  // namespace
}  // namespace squarecheck::fuzz
