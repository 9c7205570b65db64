#include <gtest/gtest.h>

#include "adversaries/search/attack.hpp"
#include "adversaries/search/simplify.hpp"

namespace squarecheck {
namespace {

Found best_of(const Subject& subject, std::string_view claim, std::uint64_t steps, Groups groups = group::all,
              unsigned jobs = 2) {
  const Attack plan{&claim_named(claim), groups, 1, steps, jobs};
  return attack(subject, plan, [](const AttackProgress&) { return true; }).best.value();
}

Subject with_percent(Ratio Settings::*setting, int percent) {
  Subject subject;
  subject.settings.*setting = Ratio::percent(percent);
  return subject;
}

TEST(Attack, FindsEachPackersGuaranteeToBeItsLimit) {
  for (const std::string& packer : built_in_packer_names()) {
    Subject subject;
    subject.packer = packer;
    const Found found = best_of(subject, packing_claim(subject).id, 60'000);
    EXPECT_GT(found.margin.slack, Area{}) << packer;
    EXPECT_LT(found.margin.approximate(), 1e-9) << packer;
    Trial trial(subject);
    trial.run(found.sides);
    EXPECT_TRUE(trial.refused()) << packer;
  }
}

TEST(Attack, KeepsToTheGivenClasses) {
  const Found found = best_of({}, "theorem-15", 200'000, group::strips);
  EXPECT_LE(found.margin.approximate(), 0.4123 - 0.375);
  EXPECT_LE(*std::max_element(found.sides.begin(), found.sides.end()), unit_side / 4);
}

TEST(Attack, BreaksTheTheoremWithR1Changed) {
  EXPECT_LE(best_of(with_percent(&Settings::r1, 67), "theorem-15", 1'280'000).margin.approximate(),
            0.3645 - 0.375);
}

TEST(Attack, BreaksTheTheoremWithB0Changed) {
  EXPECT_LE(best_of(with_percent(&Settings::b0, 20), "theorem-15", 1'280'000).margin.approximate(),
            0.3703 - 0.375);
}

TEST(Attack, FindsLemma8sShortfallWhichThenShrinksToSevenSquares) {
  const Found found = best_of({}, "lemma-8", 100'000);
  EXPECT_LE(found.margin.approximate(), -0.00269);
  EXPECT_LE(simplify({}, claim_named("lemma-8").parts.front(), found.sides).size(), 7U);
}

TEST(Attack, GivesTheSameResultOnAnyCountOfThreads) {
  Subject subject;
  subject.packer = "bricks";
  subject.units = Units::of_pixels(1001);
  constexpr std::uint64_t steps = 81'000;  // Into the second round.
  EXPECT_EQ(best_of(subject, "guarantee", steps, group::strips, 1).sides,
            best_of(subject, "guarantee", steps, group::strips, 3).sides);
}

}  // namespace
}  // namespace squarecheck
