// The search on packers of squares whose weaknesses are narrow, and which random orders fill well past half.
#include <gtest/gtest.h>

#include <algorithm>
#include <map>

#include "adversaries/search/attack.hpp"
#include "adversaries/search/polish.hpp"
#include "library/own_subject.hpp"

namespace squarecheck {
namespace {

template <class Packer>
Subject black_box() {
  static const detail::OwnType type = detail::own_type<Packer>();
  return detail::own_subject(type, std::nullopt, {});
}

// Each square goes as low as it can, at the left end of a step of the skyline.
class Skyline {
 public:
  explicit Skyline(std::int64_t container) : container_(container), heights_{{0, 0}, {container, 0}} {}

  std::optional<Corner> place(std::int64_t side) {
    std::optional<Corner> best;
    for (auto step = heights_.begin(); step->first + side <= container_; ++step) {
      std::int64_t y = 0;
      for (auto under = step; under->first < step->first + side; ++under) y = std::max(y, under->second);
      if (y + side <= container_ && (!best || y < best->y)) best = Corner{step->first, y};
    }
    if (!best) return best;
    heights_.emplace(best->x + side, std::prev(heights_.upper_bound(best->x + side))->second);
    heights_.erase(heights_.upper_bound(best->x), heights_.find(best->x + side));
    heights_[best->x] = best->y + side;
    return best;
  }

 private:
  std::int64_t container_;
  std::map<std::int64_t, std::int64_t> heights_;  // From each x up to the next.
};

// Any packer refuses 2048 2049, which is just above half. This one refuses about 0.4.
TEST(DensePackers, TheSearchGetsPastTheTwoSquaresThatNoPackerTakesAtLength) {
  const Subject subject = black_box<Skyline>();
  for (std::uint64_t seed = 1; seed <= 3; ++seed) {
    const Found found = attack(subject, {&subject.packing_claim(), group::all, seed, 4'000, 2}).best.value();
    EXPECT_LT(found.margin.approximate(), 0.44) << seed;
  }
}

// The last two squares stand on two posts, and the dust between those keeps them off the floor. Posts of a
// fifth of the side are best, but nothing is gained until both have grown.
TEST(DensePackers, ThePolishMovesTwoPostsTogetherAtLength) {
  const Subject subject = black_box<Skyline>();
  Events events{Length{537}};
  for (std::int64_t i = 0; i < 20; ++i) events.insert(events.end(), 14, Length{i % 2 == 0 ? 4 : 6});
  events.insert(events.end(), {Length{536}, Length{1719}, Length{1842}});
  const auto objective = Objective::make(subject, {subject.packing_claim().parts.front()});
  const Found start = objective->of_events(events).value();
  ASSERT_GT(start.margin.approximate(), 0.413);
  Random random(1);
  EXPECT_LT(polish(*objective, start, random, 2'000).margin.approximate(), 0.403);
}

}  // namespace
}  // namespace squarecheck
