// Packers of squares are tested in cli/tests/released, as they were released.
#include <algorithm>
#include <cmath>
#include <utility>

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
  EXPECT_TRUE(paged.rectangles && paged.rotate && paged.operations == std::vector<std::string>{"free"} &&
              paged.pages && !paged.batch);
  const detail::OwnType batch = detail::own_type<OneRowAtOnce<false>>();
  EXPECT_TRUE(batch.rectangles && !batch.rotate && batch.operations.empty() && !batch.pages && batch.batch);
  EXPECT_TRUE(places_validly<PagedRows<false>>(short_plan));
  EXPECT_TRUE(places_validly<OneRowAtOnce<false>>(short_plan));
}

TEST(OwnPacker, GetsACaseFileThatReplays) {
  const Counterexample found = find_counterexample<PagedRows<true>>(std::nullopt, short_plan).value();
  EXPECT_NE(found.explanation.find("on a sheet of 1: 1*2 free 0 1"), std::string::npos) << found.explanation;
  EXPECT_TRUE(found.case_file.starts_with("# format: 2\n"));
  EXPECT_TRUE(replay<PagedRows<true>>(found.case_file));
  EXPECT_FALSE(replay<PagedRows<false>>(found.case_file));
  EXPECT_THROW(replay<PagedRows<false>>("1 by 2"), std::invalid_argument);
}

// What a regression test does: it has the text alone, and none of the plan that found it.
template <class P>
void expect_to_fail_again(std::optional<Share> budget, const TestPlan& plan, std::string_view words) {
  const Counterexample found = find_counterexample<P>(budget, plan).value();
  const std::optional<Counterexample> again = replay<P>(found.case_file);
  ASSERT_TRUE(again) << found.case_file;
  EXPECT_NE(again->explanation.find(words), std::string::npos) << again->explanation;
}

TEST(OwnPacker, GetsACaseFileThatReplaysUnderItsOwnHeader) {
  using Sound = PagedRows<false>;
  expect_to_fail_again<SquareRows>(Share{1, 2}, short_plan, "was refused");
  expect_to_fail_again<Sound>(Share{1, 2}, short_plan, "the budget");
  expect_to_fail_again<Sound>({}, {.cases = 800, .padding = 2}, "closer than the padding");
  expect_to_fail_again<Sound>({}, {.cases = 800, .border = 1}, "closer than the border");
  expect_to_fail_again<Sound>({}, {.cases = 800, .padding = 1, .least_side = 3, .greatest_side = 9},
                              "padding");
  expect_to_fail_again<Sound>({}, {.cases = 800, .space_returns = true}, "all was freed");
}

TEST(OwnPacker, ReplaysWhatTheProgramReads) {
  EXPECT_TRUE(replay<PagedRows<true>>("# pixels: 2x1\r\n(1)*2 free 1 1  # by hand\r\n"));
  EXPECT_THROW(replay<PagedRows<true>>(""), std::invalid_argument);
  EXPECT_THROW(replay<PagedRows<true>>("1\n# budget: 1/2\n"), std::invalid_argument);
  EXPECT_THROW(replay<OneRowAtOnce<false>>("# can: free\n1 free 0"), std::invalid_argument);
}

enum class Habit : std::uint8_t { forgets_its_row, throws, refuses_all };

template <Habit habit>
struct CarelessRows {
  explicit CarelessRows(std::int64_t container) : side(container) {}

  std::optional<Corner> place(std::int64_t piece) {
    if (refused && habit == Habit::throws) throw std::logic_error("it is full");
    if (refused && habit == Habit::refuses_all) return std::nullopt;
    Corner at = next;
    if (at.x + piece > side) {
      at = {0, top};
      next.x = 0;
    }
    refused = at.y + piece > side;
    if (refused) return std::nullopt;
    next = {at.x + piece, at.y};
    top = std::max(top, at.y + piece);
    return at;
  }

  std::int64_t side, top = 0;
  Corner next;
  bool refused = false;
};

TEST(OwnPacker, OfSquaresIsSentMoreAfterARefusalButNeedNotGoOn) {
  EXPECT_FALSE(places_validly<CarelessRows<Habit::forgets_its_row>>(short_plan));
  EXPECT_TRUE(replay<CarelessRows<Habit::forgets_its_row>>("# pixels: 8\n6 4 2"));
  EXPECT_TRUE(places_validly<CarelessRows<Habit::throws>>(short_plan));
  EXPECT_TRUE(packs_up_to<CarelessRows<Habit::refuses_all>>({1, 100}, short_plan));
}

// Takes one piece, and gives `value()` for its x.
template <auto value>
struct AtX {
  struct Place {
    decltype(value()) x, y;
  };
  explicit AtX(std::int64_t container) : side(container) {}
  std::optional<Place> place(std::int64_t piece) {
    return piece + 1 < side && !std::exchange(taken, true) ? std::optional(Place{value(), 0}) : std::nullopt;
  }
  std::int64_t side;
  bool taken = false;
};

double minus_a_half() { return -0.5; }
float three_quarters() { return 0.75F; }
double not_a_number() { return std::nan(""); }
double huge() { return 1e300; }
double one() { return 1; }

TEST(OwnPacker, MayAnswerInFloatingPointButOnlyWithWholeNumbers) {
  EXPECT_NE(std::string(places_validly<AtX<minus_a_half>>(short_plan).message()).find("not a whole number"),
            std::string::npos);
  EXPECT_FALSE(places_validly<AtX<three_quarters>>(short_plan));
  EXPECT_FALSE(places_validly<AtX<not_a_number>>(short_plan));
  EXPECT_FALSE(places_validly<AtX<huge>>(short_plan));
  EXPECT_TRUE(places_validly<AtX<one>>(short_plan));
}

struct RefusesAll {
  explicit RefusesAll(std::int64_t /*side*/) {}
  static std::optional<Corner> place(std::int64_t /*side*/) { return std::nullopt; }
};

struct ThrowsANumber : RefusesAll {
  using RefusesAll::RefusesAll;
  static std::optional<Corner> place(std::int64_t /*side*/) { throw 7; }
};

TEST(OwnPacker, DoesNotPassIfNothingWasExercised) {
  EXPECT_NE(std::string(places_validly<RefusesAll>(short_plan).message()).find("undecided"),
            std::string::npos);
}

TEST(OwnPacker, HasCrashedWhateverItThrows) { EXPECT_FALSE(places_validly<ThrowsANumber>(short_plan)); }

TEST(OwnPacker, IsHeldToThePlansDistancesAndClaims) {
  TestPlan plan = short_plan;
  plan.padding = 1;
  EXPECT_NE(std::string(places_validly<PagedRows<false>>(plan).message()).find("closer than the padding"),
            std::string::npos);
  plan = short_plan;
  plan.space_returns = true;
  EXPECT_NE(std::string(places_validly<PagedRows<false>>(plan).message()).find("all was freed"),
            std::string::npos);
  EXPECT_THROW(static_cast<void>(places_validly<OneRowAtOnce<false>>(plan)), std::invalid_argument);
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
