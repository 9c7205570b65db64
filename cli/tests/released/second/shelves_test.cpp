#include "shelves.hpp"

#include <squarecheck/gtest.hpp>

namespace {

TEST(Shelves, NeverOverlap) { EXPECT_TRUE(squarecheck::places_validly<Shelves<true>>()); }

TEST(Shelves, GoWrongIfASlotsHeightIsNotCompared) {
  const auto found = squarecheck::find_counterexample<Shelves<false>>(std::nullopt);
  ASSERT_TRUE(found);
  EXPECT_FALSE(squarecheck::replay<Shelves<true>>(found->case_file))
      << "the mended packer fails the same case";
}

}  // namespace
