#include <gtest/gtest.h>

#include "properties/claims/margin.hpp"
#include "properties/tests/sides.hpp"

namespace squarecheck {
namespace {

TEST(ShareText, KeepsTheSignOfTheSmallestArea) {
  EXPECT_EQ(share_text({-1}, squared(unit_side)), "-0.000000000000000000000000000000000001");
  EXPECT_EQ(brief_share_text({-1}, squared(unit_side)), "-1e-36");
  EXPECT_EQ(share_text({3}, {8}), "0.375");
}

TEST(SideText, UsesEpsWhereThatIsShorter) {
  const Length quarter = ten_thousandths(2500);
  EXPECT_EQ(sequence_text(Events{quarter + eps, quarter + eps, quarter - eps, eps, quarter}, {}),
            "0.25+eps*2 0.25-eps eps 0.25");
}

TEST(FoldedText, FoldsMotifsWithinMotifs) {
  Events events;
  for (int outer = 0; outer < 4; ++outer) {
    for (int inner = 0; inner < 3; ++inner) events.insert(events.end(), {Length{9}, Length{2}, Length{2}});
    events.emplace_back(Size{Length{3}, Length{5}});
  }
  events.push_back(Free(0));
  EXPECT_EQ(folded_text(events, Units::of_pixels(64)), "((9 2*2)*3 3x5)*4 free 0");
}

TEST(KeptEvents, NumbersFreesAnewAndDropsThoseOfDroppedPieces) {
  const Events events{eps, eps * 2, Free(0), Free(1)};
  EXPECT_EQ(kept_events(events, {false, true, true, true}), (Events{eps * 2, Free(0)}));
}

TEST(Margin, ComparesSharesOfDifferentScalesExactly) {
  const Area whole = squared(unit_side);
  const Margin half{whole / 4, whole / 2};
  EXPECT_TRUE((half < Margin{whole / 2 + Area{1}, whole}));
  EXPECT_TRUE((Margin{whole / 2 - Area{1}, whole} < half));
  EXPECT_FALSE((half < Margin{whole / 2, whole}));
  EXPECT_TRUE((Margin{{-1}, whole / 2} < Margin{{-1}, whole}));
}

}  // namespace
}  // namespace squarecheck
