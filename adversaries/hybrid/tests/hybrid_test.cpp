// What the proof leaves out: the packer past its bound, its padding and its errors.
#include "squarecheck/hybrid.hpp"

#include <gtest/gtest.h>

#include "engine/base/random.hpp"
#include "engine/events/event.hpp"

namespace squarecheck::hybrid {
namespace {

// The pixels that pieces and their padding cover.
class Pixels {
 public:
  explicit Pixels(std::int64_t side) : side_(side), covered_(static_cast<std::size_t>(side * side)) {}

  [[nodiscard]] bool are_free(std::int64_t x, std::int64_t y, std::int64_t width, std::int64_t height) const {
    bool free = x >= 0 && y >= 0 && x + width <= side_ && y + height <= side_;
    for (std::int64_t i = 0; free && i < width * height; ++i)
      free = !covered_[index(x + i % width, y + i / width)];
    return free;
  }
  [[nodiscard]] bool have_room(std::int64_t width, std::int64_t height) const {
    for (std::int64_t i = 0; i < side_ * side_; ++i) {
      if (are_free(i % side_, i / side_, width, height)) return true;
    }
    return false;
  }
  void cover(std::int64_t x, std::int64_t y, std::int64_t width, std::int64_t height) {
    for (std::int64_t i = 0; i < width * height; ++i) covered_[index(x + i % width, y + i / width)] = true;
  }

 private:
  [[nodiscard]] std::size_t index(std::int64_t x, std::int64_t y) const {
    return static_cast<std::size_t>(y * side_ + x);
  }

  std::int64_t side_;
  std::vector<bool> covered_;
};

TEST(Hybrid, KeepsItsPaddingAndRefusesOnlyWhatFitsNowhereOnASheetOfAnySide) {
  Random random(1);
  const auto up_to = [&](std::int64_t most) { return random.between(eps, {most}).units; };
  for (std::int64_t side = 1; side <= 140; ++side) {
    const std::int64_t padding = side % 3;
    Hybrid packer(side, padding);
    Pixels pixels(side + padding);
    for (int refusals = 0; refusals < 20;) {
      const std::int64_t most = up_to(side / up_to(6) + 1);
      std::array sides{up_to(most) + padding, up_to(most) + padding};
      const auto at = packer.place(sides[0] - padding, sides[1] - padding);
      if (!at) {
        ASSERT_FALSE(pixels.have_room(sides[0], sides[1]) || pixels.have_room(sides[1], sides[0])) << side;
        ++refusals;
        continue;
      }
      if (at->rotated) std::swap(sides[0], sides[1]);
      ASSERT_TRUE(pixels.are_free(at->x, at->y, sides[0], sides[1])) << side;
      pixels.cover(at->x, at->y, sides[0], sides[1]);
    }
  }
}

TEST(Hybrid, IsAsNewAfterAResetAndUnchangedByARefusalOrACopy) {
  Hybrid used(100);
  while (used.place(9, 14)) continue;
  used.reset();
  Hybrid fresh(100);
  for (std::int64_t side = 5; side < 40; ++side) {
    Hybrid copy = used;
    EXPECT_EQ(copy.place(side, 20), fresh.place(side, 20));
    EXPECT_TRUE(used.place(side, 20) || side > 20);
    EXPECT_FALSE(used.place(100, 100) || used.place(1, INT64_MAX));
    copy = used;
    EXPECT_EQ(copy.place(3, 3), Hybrid(fresh).place(3, 3));
  }
}

TEST(Hybrid, NamesWhatIsWrongWithASize) {
  const auto error_of = [](const auto& use) -> std::string {
    try {
      use();
    } catch (const std::invalid_argument& error) {
      return error.what();
    }
    return "";
  };
  EXPECT_EQ(error_of([] { Hybrid(0); }), "the sheet's side must be at least 1, not 0");
  EXPECT_EQ(error_of([] { HybridSquares(8, -1); }), "the padding must be at least 0, not -1");
  EXPECT_EQ(error_of([] { return Hybrid(8).place(1, -2); }), "a piece's height must be at least 1, not -2");
  EXPECT_NE(error_of([] { Hybrid(INT64_MAX, INT64_MAX); }), "");
  EXPECT_NE(error_of([] { Hybrid(unit_side.units - 1); }), "");
  EXPECT_TRUE(HybridSquares(unit_side.units).place(unit_side.units));
}

TEST(Hybrid, FillsASheetAboutAsWellAsMaxrects) {
  for (const auto& [side, longest, least_fill] : {std::tuple(256, 64, 0.879), std::tuple(1024, 512, 0.837)}) {
    std::vector<double> fills;
    for (std::uint64_t order = 0; order < 1001; ++order) {
      Random random(1, order);
      Hybrid packer(side);
      Area offered;
      for (bool placed = true; placed;) {
        const Size piece{random.between({8}, {longest}), random.between({8}, {longest})};
        offered += piece.area();
        placed = packer.place(piece.width.units, piece.height.units).has_value();
      }
      fills.push_back(static_cast<double>(offered.units) / side / side);
    }
    std::sort(fills.begin(), fills.end());
    EXPECT_GE(fills[500], least_fill) << side;
  }
}

}  // namespace
}  // namespace squarecheck::hybrid
