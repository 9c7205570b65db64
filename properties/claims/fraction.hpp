#pragma once

#include <numeric>

#include "squarecheck/length.hpp"

namespace squarecheck {

struct Fraction {
  std::int64_t numerator = 0;
  std::int64_t denominator = 1;

  static constexpr Fraction reduced(Ratio ratio) {
    const std::int64_t common = std::gcd(ratio.parts, Ratio::one);
    return {ratio.parts / common, Ratio::one / common};
  }

  /// Rounded down.
  [[nodiscard]] Area of(Area whole) const {
    return {whole.units / denominator * numerator + whole.units % denominator * numerator / denominator};
  }
};

/// For a claim that is judged on whole numbers and proved on symbols. Rounding down changes no comparison
/// between whole numbers.
inline Area share_of(Area whole, Fraction share) { return share.of(whole); }
template <class A>
A share_of(const A& whole, Fraction share) {
  return whole * share.numerator / share.denominator;
}

}  // namespace squarecheck
