#include <gtest/gtest.h>

#include "adversaries/brubach/families/list.hpp"
#include "properties/brubach/tests/paper.hpp"
#include "properties/trial/tally.hpp"

namespace squarecheck::brubach {
namespace {

Tally tally_of(const families::Family& family, const Subject& subject = paper()) {
  Trial trial(subject);
  Tally tally(paper());
  for (std::size_t variant = 0; variant < families::variants; ++variant) {
    families::play(trial, family, variant);
    EXPECT_LE(trial.area(), subject.budget()) << family.name;
    tally.add(trial, variant, Origin::hand_built);
  }
  return tally;
}

TEST(Families, EachReachesTheClaimThatItAimsAtAndFindsNothingUndocumented) {
  for (const Units& units : {Units{}, Units::of_pixels(4096)}) {
    Subject subject = paper();
    subject.units = units;
    for (const families::Family& family : families::all) {
      const Tally tally = tally_of(family, subject);
      EXPECT_GT(tally.record(claim_named(family.claim)).met, 0U) << family.name;
      for (const Claim* claim : subject.catalog().in())
        EXPECT_FALSE(tally.unexpected(*claim, subject)) << family.name << claim->id;
    }
  }
}

TEST(Families, ComeWithinAHairOfTheTightClaims) {
  for (const families::Family& family :
       {families::wasteful_b0, families::three_mediums_on_top, families::p2_blocks_corner}) {
    const Claim& claim = claim_named(family.claim);
    EXPECT_LT(tally_of(family).record(claim).least.value().approximate(), 1e-15) << family.name;
  }
}

TEST(Families, StarvingB0RefutesLemma8AndBothFalsePartsOfLemma12) {
  const Tally tally = tally_of(families::starved_b0_under_mediums);
  for (std::size_t part = 0; part < all_parts().size(); ++part)
    EXPECT_EQ(tally.parts[part].first_violation.has_value(), all_parts()[part].erratum == always_an_erratum)
        << part;
}

}  // namespace
}  // namespace squarecheck::brubach
