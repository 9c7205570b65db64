// What the public generators promise, all over their shrink trees.
#include "examples/rectangles/shelves.hpp"
#include "properties/suite/holds.hpp"

namespace squarecheck {
namespace {

// Checks a tree's root and the values along a random way down it, each with its first few children.
template <class T, class Check>
void check_shrinks(const rc::Gen<T>& generator, Check check) {
  rc::Shrinkable<T> tree = generator(rc::Random(*rc::gen::arbitrary<std::uint64_t>()), *from_to(0, 8));
  check(tree.value());
  for (int depth = 0; depth < 6; ++depth) {
    std::vector<rc::Shrinkable<T>> children;
    rc::seq::forEach(rc::seq::take(150, tree.shrinks()), [&](auto child) { children.push_back(child); });
    if (!premise("it can shrink", !children.empty())) return;
    for (const auto& child : children) check(child.value());
    tree = children[*from_to<std::size_t>(0, children.size() - 1)];
  }
}

TEST(GeneratorProperty, SquaresKeepToTheBudget) {
  EXPECT_TRUE(holds(
      "squares fit the sheet and stay within the budget, and so do their shrinks",
      [] {
        const auto side = *rc::gen::element<std::int64_t>(1, 7, 64, 1000, 4096, unit_side.units);
        const Share budget{*from_to(1, 8), 8};
        check_shrinks(gen::squares(side, budget), [&](const std::vector<std::int64_t>& sides) {
          Area area;
          for (const std::int64_t one : sides) area += squared({one});
          RC_ASSERT(std::all_of(sides.begin(), sides.end(),
                                [&](std::int64_t one) { return one >= 1 && one <= side; }));
          RC_ASSERT(area * 8 <= squared({side}) * budget.numerator);
        });
      },
      20));
}

TEST(GeneratorProperty, PiecesFitTheSheet) {
  EXPECT_TRUE(holds(
      "each piece fits the sheet, all over the shrink tree",
      [] {
        const Extent sheet{*from_to(1, 40), *from_to(1, 40)};
        check_shrinks(gen::pieces(sheet), [&](const std::vector<Extent>& pieces) {
          for (const Extent piece : pieces) {
            RC_ASSERT(std::min(piece.width, piece.height) >= 1);
            RC_ASSERT(piece.width <= sheet.width && piece.height <= sheet.height);
          }
        });
      },
      20));
}

TEST(GeneratorProperty, CasesKeepToThePlan) {
  EXPECT_TRUE(holds(
      "a case keeps the plan's sizes, sheets and traits, all over the shrink tree",
      [] {
        const TestPlan plan{.least_side = 3,
                            .greatest_side = *from_to(3, 30),
                            .least_sheet = 20,
                            .greatest_sheet = 90,
                            .traits = {"refit"}};
        check_shrinks(gen::cases<Shelves<true>>(plan), [&](const Case& given) {
          RC_ASSERT(given.text().find("# claim: refit\n") != std::string::npos);
          replay<Shelves<true>>(given,
                                plan);  // It throws for a size or a sheet that the plan does not allow.
        });
      },
      100));
}

TEST(GeneratorProperty, CasesDoNotBlameASoundPacker) {
  EXPECT_TRUE(holds("a sound packer passes every generated case", [] {
    const Case given = *gen::cases<Shelves<true>>();
    premise("a piece is freed", given.text().find("\nfree ") != std::string::npos);
    if (const auto found = replay<Shelves<true>>(given)) RC_FAIL(found->explanation);
  }));
}

}  // namespace
}  // namespace squarecheck
