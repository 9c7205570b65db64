#include <gtest/gtest.h>

#include "adversaries/rivals/descriptors.hpp"
#include "adversaries/search/attack.hpp"

namespace squarecheck::rivals {
namespace {

TEST(Attack, FindsEachRivalsGuaranteeToBeItsLimitAtLength) {
  for (const Descriptor* kind : {&bricks_descriptor(), &moon_moser_descriptor()}) {
    const Subject subject(*kind);
    const Found found = attack(subject, {&subject.packing_claim(), group::all, 1, 60'000, 2}).best.value();
    EXPECT_GT(found.margin.slack, Area{}) << kind->name;
    EXPECT_LT(found.margin.approximate(), 1e-9) << kind->name;
    Trial trial(subject);
    trial.run(found.sent);
    EXPECT_TRUE(trial.refused()) << kind->name;
  }
}

TEST(Attack, GivesTheSameResultOnAnyCountOfThreadsAtLength) {
  Subject subject(bricks_descriptor());
  subject.units = Units::of_pixels(1001);
  const auto best = [&](unsigned jobs) {
    return attack(subject, {&subject.packing_claim(), group::strips, 1, 40'500, jobs}).best.value().sent;
  };
  EXPECT_EQ(best(1), best(3));
}

// A thread's objective learns when its first restart asks for that, which depends on the count of threads.
TEST(Attack, JudgesARecipeAlikeWhateverItsThreadHasDoneBefore) {
  const Subject subject(bricks_descriptor());
  const Goal goal{subject.packing_claim().parts.front(), group::all, longest_case, true};
  const auto used = Objective::make(subject, goal);
  Random random(1);
  for (int i = 0; i < 20; ++i) used->cold_start(random, [] { return true; });
  for (int i = 0; i < 60; ++i) {
    std::vector<std::uint8_t> bytes(60);
    for (std::uint8_t& byte : bytes) byte = static_cast<std::uint8_t>(random.next());
    const auto sent = [&](Objective& objective) {
      objective.confine({group::all});
      const std::optional<Found> found = objective.of_recipe(decode_recipe(bytes, 2), 1);
      return found ? found->sent.events : Events{};
    };
    ASSERT_EQ(sent(*Objective::make(subject, goal)), sent(*used)) << i;
  }
}

}  // namespace
}  // namespace squarecheck::rivals
