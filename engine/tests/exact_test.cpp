#include "engine/text/exact.hpp"

#include <gtest/gtest.h>

namespace squarecheck {
namespace {

TEST(Exact, AddsSubtractsAndMultipliesFractions) {
  const Exact third{1, 3};
  const Exact half{2, 4};
  EXPECT_EQ(exact_text(third + half), "5/6");
  EXPECT_EQ(exact_text(third - half), "-1/6");
  EXPECT_EQ(exact_text(half * half), "0.25");
}

TEST(Exact, ComparesByValueWhateverTheDenominators) {
  EXPECT_TRUE(parse_exact("2/4") == parse_exact("0.5"));
  EXPECT_TRUE(parse_exact("1/3") > parse_exact("0.33333333333333333333333333333333333333333"));
  EXPECT_TRUE(parse_exact("-1/3") < parse_exact("-1/4"));
}

}  // namespace
}  // namespace squarecheck
