// Each general claim and trait on the least traces that break it, and on their nearest neighbours that do
// not.
#include "properties/tests/recited.hpp"

namespace squarecheck {
namespace {

// After how many events the claim is violated, or zero.
std::size_t violated_after(std::size_t claim, const std::string& sheet, const std::string& events,
                           std::string_view answers, const SubjectWords& flags = {}) {
  return recited_outcome(claim, sheet, events, answers, flags).violated_after.value_or(0);
}

TEST(Geometry, HoldsAPieceToTheSheetOfItsOwnTime) {
  EXPECT_EQ(violated_after(general::geometry, "2", "1 grow 4x4", "1 1"), 0U);
  EXPECT_EQ(violated_after(general::geometry, "3", "1 grow 5x5 1", "2 1, 1 3", {{"border", "1"}}), 1U);
  EXPECT_EQ(violated_after(general::geometry, "2", "grow 4x4 1", "3 3"), 0U);
}

TEST(Geometry, LetsARepackSwapPiecesButNotStackThem) {
  EXPECT_EQ(violated_after(general::geometry, "2", "1 1 repack", "0 0, 1 0, 1 0, 0 0"), 0U);
  EXPECT_EQ(violated_after(general::geometry, "2", "1 1 repack", "0 0, 1 0, 1 1, 1 1"), 3U);
  EXPECT_EQ(violated_after(general::geometry, "2", "1 repack 1", "0 0, 1 1, 1 1"), 3U);
  EXPECT_EQ(violated_after(general::geometry, "2", "1 repack 1", "0 0, full, 0 0"), 0U);
  EXPECT_EQ(violated_after(general::geometry, "2", "1 clear 1", "0 0, 0 0"), 0U);
}

TEST(Geometry, ChecksTheRoomThatIsHeldAndTheAlignment) {
  EXPECT_EQ(violated_after(general::geometry, "8", "1 1", "0 0 size 4 4, 4 0"), 0U);
  EXPECT_EQ(violated_after(general::geometry, "8", "1 1", "0 0 size 4 4, 3 0"), 2U);
  EXPECT_EQ(violated_after(general::geometry, "8", "1", "6 0 size 4 4"), 1U);
  EXPECT_EQ(violated_after(general::geometry, "8", "2x3 repack", "0 0, 0 0 rotated size 2 3"), 2U);
  EXPECT_EQ(violated_after(general::geometry, "8", "1 1", "4 0, 0 2", {{"align", "4"}}), 2U);
}

TEST(EmptySheet, HoldsAfterClearOnTheGrownSheetAndWithinTheAlignment) {
  EXPECT_EQ(violated_after(general::empty_sheet, "2", "grow 4x4 clear 4", "full"), 3U);
  EXPECT_EQ(violated_after(general::empty_sheet, "2", "clear grow 4x4 4", "full"), 0U);
  EXPECT_EQ(violated_after(general::empty_sheet, "30", "29x1", "full", {{"align", "4"}}), 0U);
  EXPECT_EQ(violated_after(general::empty_sheet, "30", "28x1", "full", {{"align", "4"}}), 1U);
}

TEST(Guarantee, TakesADroppedPieceForARefusal) {
  EXPECT_EQ(violated_after(general::guarantee, "4", "2 repack", "0 0, full", {{"budget", "0.25"}}), 2U);
  EXPECT_EQ(
      violated_after(general::guarantee, "4", "2 1 repack", "0 0, 2 0, 0 0, full", {{"budget", "0.25"}}), 0U);
}

TEST(Guarantee, IsBrokenByARefusalOrASecondPageUpToTheBudget) {
  const SubjectWords half{{"budget", "0.5"}};
  EXPECT_EQ(violated_after(general::guarantee, "4", "2 2", "0 0, full", half), 2U);
  EXPECT_EQ(violated_after(general::guarantee, "4", "2 2", "0 0, 0 0 page 1", half), 2U);
  EXPECT_EQ(violated_after(general::guarantee, "4", "2 1 2", "0 0, 2 0, full", half), 0U);
  EXPECT_EQ(violated_after(general::guarantee, "4", "5x1", "full", half), 0U);
  EXPECT_EQ(recited_outcome(general::guarantee, "4", "2 2 1", "0 0, 2 0, 0 2", half).met, 2U);
}

TEST(Guarantee, GoesOnAfterARefusalButNotAfterASecondPage) {
  const SubjectWords half{{"budget", "0.5"}};
  EXPECT_EQ(violated_after(general::guarantee, "4", "3 1", "full, full", half), 2U);
  EXPECT_EQ(violated_after(general::guarantee, "4", "1 repack 1", "0 0, 1 1, full", half), 3U);
  EXPECT_EQ(violated_after(general::guarantee, "4", "3 free 0 1", "0 0 page 1, full", half), 0U);
  EXPECT_EQ(violated_after(general::guarantee, "4", "1 repack 1", "0 0, 0 0 page 1, full", half), 0U);
}

TEST(Guarantee, OwesAPackerOfSquaresNothingAfterItsFirstRefusal) {
  const Subject subject = reciting_subject("4", "full, full, 0 0, full", {{"budget", "0.5"}});
  Trial trial(subject);
  trial.set_after_refusal(AfterRefusal::check_placements);
  trial.run(events_of("3 1", subject));
  EXPECT_FALSE(trial.violates(subject.packing_claim()));
  trial.run(events_of("1 1", subject));
  EXPECT_TRUE(trial.violates(subject.packing_claim()));
}

TEST(Guarantee, CountsABatchWhole) {
  const SubjectWords batch{{"budget", "0.5"}, {"can", "batch"}};
  EXPECT_EQ(violated_after(general::guarantee, "4", "1 2", "full, 0 0", batch), 2U);
  EXPECT_EQ(violated_after(general::guarantee, "4", "2 2", "0 0, full", batch), 2U);
  EXPECT_EQ(violated_after(general::guarantee, "4", "2 2", "0 0, 2 0", batch), 0U);
  EXPECT_EQ(violated_after(general::guarantee, "4", "2 2 1", "full, 0 0, 2 0", batch), 0U);
  EXPECT_EQ(violated_after(general::guarantee, "4", "1 5x1", "full, full", batch), 0U);
  EXPECT_EQ(recited_outcome(general::guarantee, "4", "2 2 1", "0 0, 2 0, 0 2", batch).met, 2U);
}

TEST(EmptySheet, IsAboutTheFirstPieceOrABatchOfOne) {
  EXPECT_EQ(violated_after(general::empty_sheet, "4", "1 1", "0 0, full"), 0U);
  EXPECT_EQ(violated_after(general::empty_sheet, "4", "1 1", "full, 0 0"), 1U);
  EXPECT_EQ(violated_after(general::empty_sheet, "4", "1 clear", "0 0"), 0U);
  EXPECT_EQ(violated_after(general::empty_sheet, "4", "1", "full", {{"can", "batch"}}), 1U);
  EXPECT_EQ(violated_after(general::empty_sheet, "4", "1 1", "full, full", {{"can", "batch"}}), 0U);
}

TEST(Monotone, HoldsOnlyUntilTheSheetChanges) {
  EXPECT_EQ(violated_after(general::Claims::number<general::Monotone>, "8", "2x1 9 2x2", "full, full, 0 0"),
            3U);
  EXPECT_EQ(violated_after(general::Claims::number<general::Monotone>, "8", "2x1 1x2", "full, 0 0"), 0U);
  EXPECT_EQ(violated_after(general::Claims::number<general::Monotone>, "8", "2x1 grow 9x9 2x1", "full, 0 0"),
            0U);
  EXPECT_EQ(violated_after(general::Claims::number<general::Monotone>, "8", "2x1 1 2x1", "full, 0 0, 1 0"),
            0U);
}

TEST(Refit, IsAboutTheSizeThatWasJustFreed) {
  EXPECT_EQ(violated_after(general::Claims::number<general::Refit>, "8", "2x1 free 0 2x1", "0 0, full"), 3U);
  EXPECT_EQ(violated_after(general::Claims::number<general::Refit>, "8", "2x1 free 0 2x1", "0 0, 0 0 page 1"),
            3U);
  EXPECT_EQ(violated_after(general::Claims::number<general::Refit>, "8", "2x1 free 0 1", "0 0, full"), 0U);
}

// The answers after the case's own are those of the fresh sheet that it is compared with.
TEST(ClearIsFresh, ComparesWhatFollowsWithANewPacker) {
  EXPECT_EQ(violated_after(general::Claims::number<general::ClearIsFresh>, "8", "1 clear 1 free 1 2",
                           "0 0, 0 0, 0 0, 0 0, 0 0"),
            0U);
  EXPECT_EQ(violated_after(general::Claims::number<general::ClearIsFresh>, "8", "1 clear 1 free 1 2",
                           "0 0, 0 0, 1 0, 0 0, 0 0"),
            5U);
  EXPECT_EQ(violated_after(general::Claims::number<general::ClearIsFresh>, "8", "clear 1 free 0 2",
                           "0 0, 0 0, full"),
            2U);
}

TEST(GrowthIsUsable, IsAboutWhatANewSheetTakesAndAnUnusedOneRefuses) {
  EXPECT_EQ(violated_after(general::Claims::number<general::GrowthIsUsable>, "1", "grow 4x4 4", "full, 0 0"),
            2U);
  EXPECT_EQ(violated_after(general::Claims::number<general::GrowthIsUsable>, "1", "grow 4x4 4", "full, full"),
            0U);
  EXPECT_EQ(
      violated_after(general::Claims::number<general::GrowthIsUsable>, "1", "1 grow 4x4 4", "0 0, full"), 0U);
}

TEST(FindsRoom, CountsEveryPageAndRotationAsTheyWereThen) {
  EXPECT_EQ(violated_after(general::Claims::number<general::FindsRoom>, "2", "2x1 1x2", "0 0, full"), 2U);
  EXPECT_EQ(violated_after(general::Claims::number<general::FindsRoom>, "2", "2 1 free 0", "0 0, full"), 0U);
  EXPECT_EQ(violated_after(general::Claims::number<general::FindsRoom>, "2", "2 1 1",
                           "0 0, 0 0 page 1, 0 0 page 2"),
            3U);
  EXPECT_EQ(
      violated_after(general::Claims::number<general::FindsRoom>, "4", "1 3", "0 0, full", {{"align", "4"}}),
      0U);
}

TEST(PagesTakeAll, IsBrokenByARefusalOrADropOfWhatFits) {
  EXPECT_EQ(violated_after(general::Claims::number<general::PagesTakeAll>, "2", "2 1", "0 0, full"), 2U);
  EXPECT_EQ(violated_after(general::Claims::number<general::PagesTakeAll>, "2", "2 repack", "0 0, full"), 2U);
  EXPECT_EQ(violated_after(general::Claims::number<general::PagesTakeAll>, "2", "3", "full"), 0U);
}

}  // namespace
}  // namespace squarecheck
