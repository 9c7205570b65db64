#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <squarecheck/rapidcheck.hpp>

namespace {

// Fills rows of squares. Its fault: it takes a row to be as high as its last square, and not its tallest.
class Rows {
 public:
  explicit Rows(std::int64_t side) : side_(side) {}

  std::optional<squarecheck::Corner> place(std::int64_t side) {
    const squarecheck::Corner at = next_.x + side <= side_ ? next_ : squarecheck::Corner{0, top_};
    if (at.y + side > side_) return std::nullopt;
    next_ = {at.x + side, at.y};
    top_ = at.y + side;
    return at;
  }

 private:
  std::int64_t side_;
  squarecheck::Corner next_;
  std::int64_t top_ = 0;
};

RC_GTEST_PROP(Rows, NeverOverlap, ()) {
  const auto sides = *squarecheck::gen::squares(1024, {3, 4});
  Rows rows(1024);
  std::vector<squarecheck::Rect> placed;
  for (const std::int64_t side : sides) {
    if (const auto at = rows.place(side)) placed.push_back({at->x, at->y, side, side});
  }
  const auto bad = squarecheck::check_placements({1024, 1024}, placed);
  if (bad) RC_FAIL(bad->explanation);
}

}  // namespace
