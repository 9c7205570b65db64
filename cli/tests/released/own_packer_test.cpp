#include "squarecheck/brubach.hpp"
#include "squarecheck/gtest.hpp"

namespace squarecheck {
namespace {

struct Honest {
  explicit Honest(std::int64_t side) : packer({side}) {}
  std::optional<Corner> place(std::int64_t side) {
    const Placement at = packer.place({side});
    return at ? std::optional(Corner{at.x.units, at.y.units}) : std::nullopt;
  }
  Brubach packer;
};

struct AllAtTheOrigin {
  explicit AllAtTheOrigin(std::int64_t /*side*/) {}
  static std::optional<Corner> place(std::int64_t /*side*/) { return Corner{}; }
};

struct Throwing : Honest {
  using Honest::Honest;
  std::optional<Corner> place(std::int64_t side) {
    if (side > 1000) throw std::length_error("too long");
    return Honest::place(side);
  }
};

constexpr TestPlan brief{4096, 1, 1000, 4000};

TEST(OwnPacker, PassesUpToItsGuaranteeAndNoFurther) {
  EXPECT_TRUE(packs_up_to<Honest>({3, 8}, brief));
  EXPECT_FALSE(packs_up_to<Honest>({38, 100}, brief));
}

TEST(OwnPacker, GetsAShrunkOverlap) {
  const Counterexample found = find_counterexample<AllAtTheOrigin>(std::nullopt, brief).value();
  EXPECT_EQ(found.sides.size(), 2U);
  EXPECT_NE(found.explanation.find("overlaps square 1"), std::string::npos);
}

TEST(OwnPacker, GetsItsExceptionAsACounterexample) {
  EXPECT_NE(std::string(places_validly<Throwing>(brief).message()).find("it threw: too long"),
            std::string::npos);
}

TEST(OwnPacker, RefusesABudgetThatTestsNothing) {
  EXPECT_THROW(find_counterexample<Honest>(Share{0, 1}), std::invalid_argument);
}

}  // namespace
}  // namespace squarecheck
