#include <gtest/gtest.h>

#include "adversaries/rivals/descriptors.hpp"
#include "adversaries/search/attack.hpp"

namespace squarecheck::rivals {
namespace {

TEST(Attack, FindsEachRivalsGuaranteeToBeItsLimit) {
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

TEST(Attack, GivesTheSameResultOnAnyCountOfThreads) {
  Subject subject(bricks_descriptor());
  subject.units = Units::of_pixels(1001);
  const auto best = [&](unsigned jobs) {
    return attack(subject, {&subject.packing_claim(), group::strips, 1, 40'500, jobs}).best.value().sent;
  };
  EXPECT_EQ(best(1), best(3));
}

}  // namespace
}  // namespace squarecheck::rivals
