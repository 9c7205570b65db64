// The search on packers of rectangles, held to a user's own sizes.
#include <gtest/gtest.h>

#include <algorithm>

#include "adversaries/search/attack.hpp"
#include "adversaries/search/objective.hpp"
#include "examples/rectangles/shelves.hpp"
#include "library/own_subject.hpp"

namespace squarecheck {
namespace {

// The example's packer, without its frees.
struct FirstFit {
  Shelves<true> shelves;
  FirstFit(std::int64_t width, std::int64_t height) : shelves(width, height) {}
  auto place(std::int64_t width, std::int64_t height) { return shelves.place(width, height); }
};

Subject first_fit(const TestPlan& plan) {
  static const detail::OwnType type = detail::own_type<FirstFit>();
  return detail::own_subject(type, std::nullopt, plan);
}

// Sprites from 4 to 93 pixels, most of them small. Thin ones in rising order each take a shelf of their own.
TEST(LimitedSizes, TheWorstOrderOfManySizesIsFoundAtOnce) {
  TestPlan plan{.sheet = Extent{512, 512}};
  Random random(7);
  const auto side = [&] { return 4 + static_cast<std::int64_t>(random.below(random.one_in(3) ? 90 : 30)); };
  for (int i = 0; i < 150; ++i) plan.like.push_back({side(), side()});
  const Subject subject = first_fit(plan);
  const Found found = attack(subject, {&subject.packing_claim(), group::all, 1, 400, 2}).best.value();
  EXPECT_LT(found.margin.approximate(), 0.025);
  for (const Event& piece : found.sent.events) EXPECT_TRUE(subject.capabilities.allows(piece.piece()));
}

// A flat sliver fits beside no tall one, so each of them opens a shelf. No one size wastes nearly as much.
TEST(LimitedSizes, AFillerOfTwoShapesIsLearned) {
  Trial trial(first_fit({.sheet = Extent{256, 256}, .least_side = 8, .greatest_side = 256}));
  const Filler worst = learn(trial).fillers.at(0);
  EXPECT_EQ(std::min(worst.leader, worst.follower), Size(Length{8}, Length{256}));
  EXPECT_EQ(std::max(worst.leader, worst.follower), Size(Length{256}, Length{8}));
}

TEST(LimitedSizes, APolishedCaseIsAStartThatReachesItsArea) {
  const Subject subject = first_fit({.sheet = Extent{100, 100}, .least_side = 8, .greatest_side = 64});
  const Events events{Size{Length{8}, Length{40}}, Size{Length{8}, Length{40}}, Size{Length{8}, Length{41}},
                      Size{Length{8}, Length{42}}};
  const auto objective = Objective::make(subject, {subject.packing_claim().parts.front()});
  const Start start = objective->start_at(events, {}).value();
  EXPECT_EQ(start.recipe,
            (Recipe{Move::exactly(events[0].piece(), Repeat::times, 2), Move::exactly(events[2].piece())}));
  EXPECT_EQ(start.niche.last, events[3].piece());

  objective->confine(start.niche);
  EXPECT_TRUE(objective->of_recipe(start.recipe, 0.13045));
  EXPECT_FALSE(objective->start_at({events[0], Free(0), events[1]}, {}));
}

}  // namespace
}  // namespace squarecheck
