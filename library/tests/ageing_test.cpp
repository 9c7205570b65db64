// A C++ type over a long life.
#include <squarecheck/gtest.hpp>
#include <squarecheck/rapidcheck.hpp>

namespace squarecheck {
namespace {

// Each piece has a page of its own, and at most `most` are in place. Its pages' numbers may be kept in too
// few bits.
template <class Number, std::size_t most = SIZE_MAX, bool tells = true>
class Pages {
 public:
  struct Spot {
    std::int64_t x, y, page;
  };
  Pages(std::int64_t width, std::int64_t height) : sheet_{width, height} {}

  std::optional<Spot> place(std::int64_t width, std::int64_t height) {
    const std::size_t piece = pieces_++;
    if (width > sheet_.width || height > sheet_.height) return std::nullopt;
    if (held_.size() == most) {
      if (tells) told_.evicted.push_back(held_.begin()->second);
      const std::int64_t page = held_.extract(held_.begin()).key();
      held_.emplace(page, piece);
      return Spot{0, 0, page};
    }
    held_.emplace(next_, piece);
    return Spot{0, 0, next_++};
  }
  void free(const Spot& spot) { held_.erase(spot.page); }
  Notices<Spot> notices() { return std::exchange(told_, {}); }

 private:
  Extent sheet_;
  std::map<std::int64_t, std::size_t> held_;
  std::size_t pieces_ = 0;
  Number next_ = 0;
  Notices<Spot> told_;
};

TEST(Ageing, ANumberThatWrapsIsFoundByThePlanByTheGeneratorAndByTheFuzzTarget) {
  using Wraps = Pages<std::uint8_t>;
  const std::optional<Counterexample> found = find_counterexample<Wraps>({}, {.cases = 500});
  ASSERT_TRUE(found);
  EXPECT_TRUE(replay<Wraps>(found->case_file));

  std::uint64_t seed = 0;
  while (seed < 100 &&
         !replay<Wraps>(
             gen::cases<Wraps>({.greatest_side = 9})(rc::Random(seed), static_cast<int>(seed)).value()))
    ++seed;
  EXPECT_LT(seed, 100U);

  // Inputs too short to stand for any move.
  std::array<std::uint8_t, 2> input{};
  while (++input[0] != 0 &&
         !detail::try_fuzz_input(detail::own_type<Wraps>(), input.data(), input.size(), {}))
    input[1] = static_cast<std::uint8_t>(input[1] + 7);
  EXPECT_NE(input[0], 0);
}

TEST(Ageing, ASixteenBitCountIsFoundByADefaultPlanAtLength) {
  EXPECT_FALSE(places_validly<Pages<std::uint16_t>>());
  EXPECT_TRUE(places_validly<Pages<std::uint32_t>>());
}

TEST(Ageing, AnEvictionIsHeardIfItIsAnnounced) {
  EXPECT_TRUE((places_validly<Pages<std::uint32_t, 3>>({.cases = 300})));
  EXPECT_FALSE((places_validly<Pages<std::uint32_t, 3, false>>({.cases = 300})));
  EXPECT_FALSE((places_validly<Pages<std::uint32_t>>({.cases = 50, .reserve = {{0, 0, 1, 1}}})));
}

// One row, which it starts anew only when it is empty.
class Row {
 public:
  Row(std::int64_t width, std::int64_t height) : sheet_{width, height} {}
  std::optional<Corner> place(std::int64_t width, std::int64_t height) {
    if (x_ + width > sheet_.width || height > sheet_.height) return std::nullopt;
    ++pieces_;
    return Corner{std::exchange(x_, x_ + width), 0};
  }
  void free(const Corner& /*at*/) { x_ = --pieces_ == 0 ? 0 : x_; }

 private:
  Extent sheet_;
  std::int64_t x_ = 0;
  int pieces_ = 0;
};

class HalfARow : public Row {
 public:
  HalfARow(std::int64_t width, std::int64_t height) : Row(width - width / 2, height) {}
};

TEST(Versions, AreComparedByTheirAnswersAndByTheirFills) {
  const TestPlan plan{.cases = 50, .sheet = Extent{100, 10}, .skip = {"empty-sheet"}, .workload = "fill"};
  EXPECT_TRUE((answers_alike<Row, Row>(plan)));
  EXPECT_NE(std::string(answers_alike<HalfARow, Row>(plan).message()).find("the new packer answers \"full\""),
            std::string::npos);
  EXPECT_TRUE((packs_no_worse<Row, HalfARow>(plan)));
  EXPECT_TRUE(std::string(packs_no_worse<HalfARow, Row>(plan).message()).starts_with("fill: worse"));
}

TEST(Ageing, ASoakHoldsATypeToItsPlan) {
  TestPlan plan{.sheet = Extent{100, 10},
                .like = {{10, 10}},
                .traits = {"fill-holds"},
                .events = 20'000,
                .min_fill = Share{1, 1}};
  EXPECT_TRUE(ages_well<Row>(plan));
  plan.like = {{10, 5}};
  EXPECT_EQ(soak<Row>(plan).value().explanation, "the fill of 0.5000 is below the 1 that was asked for");
  plan.workload = "cash";
  EXPECT_THROW(soak<Row>(plan), std::invalid_argument);
}

}  // namespace
}  // namespace squarecheck
