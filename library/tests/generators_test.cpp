// The public generators, used as a user would: what they reach, and how far they shrink.
#include <numeric>
#include <set>

#include "examples/rectangles/shelves.hpp"
#include "properties/suite/holds.hpp"

namespace squarecheck {
namespace {

// What RapidCheck ends up with, for each of some seeds on which it finds a failure at all.
template <class T, class Fails>
std::vector<T> shrunk_failures(const rc::Gen<T>& generator, Fails fails) {
  std::vector<T> found;
  for (std::uint64_t seed = 0; seed < 3000 && found.size() < 40; ++seed) {
    const rc::Shrinkable<T> tree = generator(rc::Random(seed), static_cast<int>(seed % 100));
    if (fails(tree.value())) found.push_back(rc::shrinkable::findLocalMin(tree, fails).first);
  }
  EXPECT_EQ(found.size(), 40U);
  return found;
}

// Whether a row packer overlaps that takes a row to be as high as its first piece, or as its last.
bool rows_overlap(const std::vector<Extent>& pieces, bool by_first) {
  std::vector<Rect> placed;
  Corner next;
  std::int64_t top = 0;
  for (const auto& [width, height] : pieces) {
    const Corner at = next.x + width <= 1024 ? next : Corner{0, top};
    if (at.y + height > 1024) continue;
    placed.push_back({at.x, at.y, width, height});
    next = {at.x + width, at.y};
    if (at.x == 0 || !by_first) top = at.y + height;
  }
  return check_placements({1024, 1024}, placed).has_value();
}

TEST(Generators, SquaresPressOnTheBudgetOnClassBordersAndOnExactFits) {
  int near_the_budget = 0;
  int exact_rows = 0;
  std::set<std::int64_t> seen;
  for (std::uint64_t seed = 0; seed < 1000; ++seed) {
    const auto sides = gen::squares(4096, {3, 8})(rc::Random(seed), static_cast<int>(seed % 100)).value();
    near_the_budget +=
        std::inner_product(sides.begin(), sides.end(), sides.begin(), 0L) * 100 >= 4096L * 1536 * 99 ? 1 : 0;
    std::vector<std::int64_t> ends(sides.size());
    std::partial_sum(sides.begin(), sides.end(), ends.begin());
    exact_rows += std::count(ends.begin(), ends.end(), 4096) > 0 ? 1 : 0;
    seen.insert(sides.begin(), sides.end());
  }
  EXPECT_GT(near_the_budget, 500);
  EXPECT_GT(exact_rows, 20);
  for (const std::int64_t border : {256, 512, 1024, 2048})
    EXPECT_TRUE(seen.contains(border) && seen.contains(border + 1)) << border;
}

TEST(Generators, ShrinkARowPackersOverlapToAtMostFourPieces) {
  for (const bool by_first : {false, true}) {
    const auto squares_overlap = [&](const std::vector<std::int64_t>& sides) {
      std::vector<Extent> pieces(sides.size());
      std::transform(sides.begin(), sides.end(), pieces.begin(), [](std::int64_t side) {
        return Extent{side, side};
      });
      return rows_overlap(pieces, by_first);
    };
    for (const auto& sides : shrunk_failures(gen::squares(1024, {3, 4}), squares_overlap))
      EXPECT_LE(sides.size(), 4U) << rc::toString(sides);
    for (const auto& pieces : shrunk_failures(
             gen::pieces({1024, 1024}), [&](const auto& given) { return rows_overlap(given, by_first); }))
      EXPECT_LE(pieces.size(), 4U) << rc::toString(pieces);
  }
}

TEST(Generators, ShrinkACaseWithItsSheetAndItsFrees) {
  for (const Case& least : shrunk_failures(gen::cases<Shelves<false>>(), [](const Case& given) {
         return replay<Shelves<false>>(given).has_value();
       })) {
    const std::string events = least.text().substr(least.text().find('\n', least.text().rfind('#')));
    EXPECT_LE(std::count(events.begin(), events.end(), '\n'), 6) << least;
    EXPECT_NE(events.find("free "), std::string::npos);
    EXPECT_TRUE(replay<Shelves<false>>(least.text()));
  }
}

TEST(Generators, PrintReadablyAndRefuseWhatIsOutOfRange) {
  EXPECT_EQ(rc::toString(std::vector<Extent>{{3, 2}, {1, 1}}), "[3x2, 1x1]");
  EXPECT_EQ(rc::toString(Case("3x2")), "3x2");
  EXPECT_THROW(gen::squares(0, {1, 2}), std::invalid_argument);
  EXPECT_THROW(gen::squares(8, {3, 2}), std::invalid_argument);
  EXPECT_THROW(gen::pieces({0, 5}), std::invalid_argument);
}

TEST(CheckPlacements, NamesTheBoxesAndTheFault) {
  const std::vector<Rect> placed{{1, 1, 4, 4}, {5, 1, 2, 2}, {6, 2, 2, 2}};
  const BadPlacement overlap = check_placements({10, 10}, placed).value();
  EXPECT_EQ(overlap.index, 2U);
  EXPECT_EQ(overlap.other, 1U);
  EXPECT_EQ(overlap.explanation, "piece 2 (2x2) at (6, 2) overlaps piece 1 (2x2) at (5, 1)");
  EXPECT_EQ(check_placements({10, 10}, placed, {.padding = 1}).value().other, 0U);
  EXPECT_FALSE(check_placements({10, 10}, placed, {.border = 2}).value().other);
  EXPECT_EQ(check_placements({6, 10}, placed).value().index, 1U);
  EXPECT_FALSE(check_placements({7, 5}, {placed[0], placed[1]}));
  EXPECT_THROW(check_placements({10, 10}, placed, {-1, 0}), std::invalid_argument);
}

}  // namespace
}  // namespace squarecheck
