#include <algorithm>
#include <squarecheck/gtest.hpp>

namespace {

// Fills a row from left to right, then starts another above its tallest square.
class Rows {
 public:
  explicit Rows(std::int64_t container) : container_(container) {}

  std::optional<squarecheck::Corner> place(std::int64_t side) {
    const squarecheck::Corner at = next_.x + side <= container_ ? next_ : squarecheck::Corner{0, top_};
    if (at.y + side > container_) return std::nullopt;
    next_ = {at.x + side, at.y};
    top_ = std::max(top_, at.y + side);
    return at;
  }

 private:
  std::int64_t container_;
  squarecheck::Corner next_;
  std::int64_t top_ = 0;
};

TEST(Rows, NeverOverlaps) { EXPECT_TRUE(squarecheck::places_validly<Rows>()); }

TEST(Rows, CannotPromiseAFifthOfItsContainer) { EXPECT_FALSE(squarecheck::packs_up_to<Rows>({1, 5})); }

}  // namespace
