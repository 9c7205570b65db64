// Packers of squares are tested in cli/tests/released, as they were released.
#include <algorithm>

#include "squarecheck/gtest.hpp"

namespace squarecheck {
namespace {

struct Lying {
  std::int64_t x, y;
  bool turned;
  int page;
};

// Rows on as many pages as it takes. With `leak`, a piece that is freed gives its whole row back.
template <bool leak>
class PagedRows {
 public:
  PagedRows(std::int64_t width, std::int64_t height) : width_(width), height_(height) {}

  std::optional<Lying> place(std::int64_t width, std::int64_t height) {
    const bool turned = width > width_ || height > height_;
    if (turned) std::swap(width, height);
    if (width > width_ || height > height_) return std::nullopt;
    if (next_.x + width > width_) next_ = {0, top_, false, next_.page};
    if (next_.y + height > height_) next_ = {0, top_ = 0, false, next_.page + 1};
    top_ = std::max(top_, next_.y + height);
    next_.x += width;
    return Lying{next_.x - width, next_.y, turned, next_.page};
  }
  void free(const Lying& /*at*/) { next_.x = leak ? 0 : next_.x; }

 private:
  std::int64_t width_, height_, top_ = 0;
  Lying next_{};
};

template <bool one_short>
struct OneRowAtOnce {
  std::int64_t width, height;
  OneRowAtOnce(std::int64_t across, std::int64_t up) : width(across), height(up) {}
  [[nodiscard]] std::vector<std::optional<Corner>> pack(const std::vector<Extent>& pieces) const {
    std::vector<std::optional<Corner>> answers;
    std::int64_t x = 0;
    for (const Extent& piece : pieces) {
      const bool fits = x + piece.width <= width && piece.height <= height;
      answers.push_back(fits ? std::optional(Corner{x, 0}) : std::nullopt);
      if (fits) x += piece.width;
    }
    if (one_short && pieces.size() > 2) answers.pop_back();
    return answers;
  }
};

struct SquareRows {
  explicit SquareRows(std::int64_t side) : rows(side, side) {}
  std::optional<Corner> place(std::int64_t side) {
    const auto at = rows.place(side, side);
    return at && at->page == 0 ? std::optional(Corner{at->x, at->y}) : std::nullopt;
  }
  PagedRows<false> rows;
};

const TestPlan short_plan{.cases = 800, .steps = 3000};

TEST(OwnPacker, HasItsAbilitiesDetected) {
  const detail::OwnType paged = detail::own_type<PagedRows<false>>();
  EXPECT_TRUE(paged.rectangles && paged.turn && paged.free && paged.pages && !paged.batch);
  const detail::OwnType batch = detail::own_type<OneRowAtOnce<false>>();
  EXPECT_TRUE(batch.rectangles && !batch.turn && !batch.free && !batch.pages && batch.batch);
  EXPECT_TRUE(places_validly<PagedRows<false>>(short_plan));
  EXPECT_TRUE(places_validly<OneRowAtOnce<false>>(short_plan));
}

TEST(OwnPacker, GetsACaseFileThatReplays) {
  const Counterexample found = find_counterexample<PagedRows<true>>(std::nullopt, short_plan).value();
  EXPECT_NE(found.explanation.find("on a sheet of 2x1: 1*2 free "), std::string::npos) << found.explanation;
  EXPECT_TRUE(found.case_file.starts_with("# format: 2\n"));
  EXPECT_TRUE(replay<PagedRows<true>>(found.case_file));
  EXPECT_FALSE(replay<PagedRows<false>>(found.case_file));
  EXPECT_THROW(replay<PagedRows<false>>("1 by 2"), std::invalid_argument);
}

TEST(OwnPacker, IsHeldToThePlansDistancesAndClaims) {
  TestPlan plan = short_plan;
  plan.padding = 1;
  EXPECT_NE(std::string(places_validly<PagedRows<false>>(plan).message()).find("closer than the padding"),
            std::string::npos);
  plan = short_plan;
  plan.space_returns = true;
  EXPECT_NE(std::string(places_validly<PagedRows<false>>(plan).message()).find("all was freed"),
            std::string::npos);
  EXPECT_THROW(places_validly<OneRowAtOnce<false>>(plan), std::invalid_argument);
}

TEST(OwnPacker, MustAnswerForEachPieceOfABatch) {
  EXPECT_NE(
      std::string(places_validly<OneRowAtOnce<true>>(short_plan).message()).find("2 answers for 3 pieces"),
      std::string::npos);
}

TEST(OwnPacker, IsAttackedWithinTheGivenSizes) {
  // At worst each row has one tall square and 28 short ones, and is filled to 11/32.
  const TestPlan plan{.container = 256, .cases = 2, .steps = 3000, .like = {{8, 8}, {32, 32}}};
  EXPECT_FALSE(packs_up_to<SquareRows>({2, 5}, plan));
  EXPECT_TRUE(packs_up_to<SquareRows>({1, 4}, plan));
}

TEST(OwnPacker, OfRowsIsRefusedBelowATenthInACaseThatIsShortToRead) {
  const Counterexample found =
      find_counterexample<SquareRows>(Share{1, 10}, {.cases = 2, .steps = 2000}).value();
  EXPECT_GT(found.sides.size(), 10U);
  EXPECT_LT(found.explanation.find('\n'), 400U) << found.explanation.substr(0, 1000);
}

TEST(OwnPacker, FailsOnSomeFuzzInputOnlyIfItIsBroken) {
  std::uint32_t state = 1;
  int found = 0;
  for (int round = 0; round < 300; ++round) {
    std::vector<std::uint8_t> bytes(202);
    for (std::uint8_t& byte : bytes)
      byte = static_cast<std::uint8_t>((state = state * 1'664'525 + 1'013'904'223) >> 24U);
    ASSERT_FALSE(
        detail::try_fuzz_input(detail::own_type<PagedRows<false>>(), bytes.data(), bytes.size(), {}));
    if (found == 0)
      found +=
          detail::try_fuzz_input(detail::own_type<PagedRows<true>>(), bytes.data(), bytes.size(), {}) ? 1 : 0;
  }
  EXPECT_EQ(found, 1);
}

}  // namespace
}  // namespace squarecheck
