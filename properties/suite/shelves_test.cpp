// Lemmas 1, 5 and 6 on shelves of any height, length and ratio.
#include "engine/packers/shelves.hpp"
#include "properties/brubach/claims/lemma_1.hpp"
#include "properties/brubach/claims/lemma_5.hpp"
#include "properties/brubach/claims/lemma_6.hpp"
#include "properties/brubach/tests/paper.hpp"
#include "properties/suite/holds.hpp"

namespace squarecheck::brubach {
namespace {

using Int = std::int64_t;

Length any_height() { return {*from_to<Int>(1, Int{1} << *from_to(1, 50)).as("h")}; }
Ratio any_ratio(Int least_millionths) {
  return {*rc::gen::oneOf(rc::gen::just(least_millionths), from_to<Int>(least_millionths, 999'999)).as("r") *
          (Ratio::one / 1'000'000)};
}

struct Closing {
  Area on_shelf;
  Area so_far;  // The closing square included.
  Length closer;
  Int closed_shelves;
  Int squares;
};

// Fills shelf after shelf, mostly with the sides that waste the most.
std::vector<Closing> fill(const ShelfShape& shelf) {
  const Int least = shelf.ratio.of(shelf.height).units + 1;
  const Int greatest = shelf.height.units;
  const auto side = rc::gen::weightedOneOf<Int>(
      {{6, rc::gen::just(least)}, {1, rc::gen::just(greatest)}, {2, from_to(least, greatest)}});
  std::vector<Closing> closings;
  Closing now{};
  Length used;
  for (const Int units : *rc::gen::container<std::vector<Int>>(side).as("sides")) {
    now.closer = {units};
    now.so_far += squared(now.closer);
    if (!rules::fits(used, now.closer, shelf.length)) {
      ++now.closed_shelves;
      closings.push_back(now);
      used = {};
      now.on_shelf = {};
      now.squares = 0;
    }
    used += now.closer;
    now.on_shelf += squared(now.closer);
    ++now.squares;
  }
  return closings;
}

// `judge` is asked at each closing of shelves of a generated shape.
template <class Shape, class Judge>
::testing::AssertionResult holds_at_closings(const char* sentence, Shape any_shape, Judge judge) {
  return holds(sentence, [&] {
    const ShelfShape shelf = any_shape();
    const std::vector<Closing> closings = fill(shelf);
    premise("a shelf is closed", !closings.empty());
    for (const Closing& closing : closings) RC_ASSERT(judge(shelf, closing));
  });
}

TEST(ShelfProperty, Lemma1HoldsForAnyHeightLengthAndRatio) {
  const auto shape = [] {
    const Length h = any_height();
    return ShelfShape{{*from_to(h.units, h.units * 12).as("l")}, h, any_ratio(1)};
  };
  EXPECT_TRUE(holds_at_closings("Lemma 1 holds for a shelf of any height, length and ratio", shape,
                                [](const ShelfShape& shelf, const Closing& at) {
                                  return Lemma1::inequality(shelf, at.on_shelf, at.closer).holds();
                                }));
}

::testing::AssertionResult lemma_5_holds_from(Int least_millionths) {
  const auto shape = [&] {
    const Length h = any_height();
    return ShelfShape{h * 2, h, any_ratio(least_millionths)};
  };
  return holds_at_closings("a closed shelf twice as long as high has two squares, which keep Lemma 5", shape,
                           [](const ShelfShape& shelf, const Closing& at) {
                             return at.squares == 2 && Lemma5::inequality(shelf, at.on_shelf).holds();
                           });
}

TEST(ShelfProperty, Lemma5HoldsWhereRSquaredIsAtLeastAHalf) { EXPECT_TRUE(lemma_5_holds_from(707'107)); }
TEST(ShelfProperty, Lemma5FailsJustBelowThat) {
  EXPECT_TRUE(std::string(lemma_5_holds_from(707'106).message()).starts_with("reproduce: "));
}

TEST(ShelfProperty, Lemma6HoldsWhereTheDensityIsAtLeastAHalf) {
  const auto shape = [] {
    const Length h = any_height();
    const Ratio r = any_ratio(505'000);
    // r - h r^2 / l >= 1/2, solved for l.
    const Int128 millionths = r.parts / (Ratio::one / 1'000'000);
    const Int128 divisor = (millionths - 500'000) * 1'000'000;
    const auto shortest = static_cast<Int>((h.units * millionths * millionths + divisor - 1) / divisor);
    return ShelfShape{
        {*rc::gen::oneOf(rc::gen::just(shortest), from_to(shortest, shortest * 3)).as("l")}, h, r};
  };
  EXPECT_TRUE(holds_at_closings("Lemma 6 holds wherever the density is at least a half", shape,
                                [](const ShelfShape& shelf, const Closing& at) {
                                  return Lemma6::inequality(shelf, at.so_far, at.closed_shelves).holds();
                                }));
}

}  // namespace
}  // namespace squarecheck::brubach
