#include <gtest/gtest.h>

#include "adversaries/brubach/descriptor.hpp"
#include "adversaries/outside/line_packer.hpp"
#include "adversaries/search/attack.hpp"
#include "adversaries/search/simplify.hpp"
#include "properties/brubach/tests/paper.hpp"

namespace squarecheck::brubach {
namespace {

Found best_of(const Subject& subject, std::string_view claim, std::uint64_t steps,
              Groups groups = group::all) {
  return attack(subject, {&subject.catalog().named(claim), groups, 1, steps, 2}).best.value();
}

// The same packer, with nothing to go by but its answers.
Subject as_a_black_box(Subject known) {
  Subject blind(outside_descriptor());
  known.units = blind.units;
  blind.maker = [known](const Subject&) { return known.make_packer(); };
  return blind;
}

TEST(Attack, FindsThreeEighthsToBeTheLimit) {
  const Found found = best_of(Subject(descriptor()), "theorem-15", 60'000);
  EXPECT_GT(found.margin.slack, Area{});
  EXPECT_LT(found.margin.approximate(), 1e-9);
}

TEST(Attack, KeepsToTheGivenClasses) {
  const Found found = best_of(paper(), "theorem-15", 200'000, group::strips);
  EXPECT_LE(found.margin.approximate(), 0.4123 - 0.375);
  EXPECT_LE(std::max_element(found.sent.events.begin(), found.sent.events.end())->width, unit_side / 4);
}

TEST(Attack, BreaksTheTheoremWithR1Changed) {
  EXPECT_LE(best_of(with_percent(setting::r1, 67), "theorem-15", 1'280'000).margin.approximate(),
            0.3645 - 0.375);
}

TEST(Attack, BreaksTheTheoremWithB0Changed) {
  EXPECT_LE(best_of(with_percent(setting::b0, 20), "theorem-15", 1'280'000).margin.approximate(),
            0.3703 - 0.375);
}

TEST(Attack, BreaksTheTheoremInABlackBoxAlmostAsWell) {
  EXPECT_LE(best_of(as_a_black_box(with_percent(setting::r1, 67)), "guarantee", 100'000).margin.approximate(),
            0.3644 + 0.002);
  EXPECT_LE(best_of(as_a_black_box(with_percent(setting::b0, 20)), "guarantee", 100'000).margin.approximate(),
            0.3707 + 0.002);
}

TEST(Attack, FindsLemma8sShortfallWhichThenShrinksToSevenSquares) {
  const Found found = best_of(paper(), "lemma-8", 100'000);
  EXPECT_LE(found.margin.approximate(), -0.00269);
  EXPECT_LE(simplify(paper(), claim_named("lemma-8").parts.front(), found.sent).events.size(), 7U);
}

TEST(Learning, FindsTheClassBordersAndTheEndOfB0FromTheAnswersAlone) {
  Subject known = with_percent(setting::r2, 57);
  Trial trial(as_a_black_box(known));
  const Knowledge learned = learn(trial);
  known.units = trial.subject().units;
  const Layout layout = layout_of(known);
  for (std::size_t k = 0; k < 6; ++k) {
    const auto is_least_above = [&](const Landmark& mark) { return mark.size == layout.height(k) + eps; };
    EXPECT_TRUE(std::any_of(learned.borders.begin(), learned.borders.end(), is_least_above)) << k;
  }
  const auto ends_with_b0 = [&](const Room& room) { return room.x + room.size.width == layout.p3_start(); };
  EXPECT_TRUE(std::any_of(learned.rooms.begin(), learned.rooms.end(), ends_with_b0));
  EXPECT_TRUE(learned.refusals_are_free);
}

}  // namespace
}  // namespace squarecheck::brubach
