#include "properties/brubach/claims/constants.hpp"

#include <boost/multiprecision/cpp_int.hpp>

namespace squarecheck::brubach {
namespace {

using Rational =
    boost::multiprecision::number<boost::multiprecision::cpp_rational_backend, boost::multiprecision::et_off>;

Rational fraction(std::int64_t numerator, std::int64_t denominator) {
  return Rational(numerator) / denominator;
}

/// The least value of a q^2 + b q + c, for a > 0.
Rational least(const Rational& a, const Rational& b, const Rational& c) { return c - b * b / (4 * a); }

}  // namespace

std::vector<const char*> Constants::broken(const Layout& layout) {
  const auto share = [&](Length length) { return fraction(length.units, layout.side().units); };
  const auto r = [&](std::size_t k) { return fraction(layout.ratio(k).parts, Ratio::one); };
  const auto density = [&](std::size_t k) { return r(k) - 4 * share(layout.height(k)) * r(k) * r(k); };
  const auto unless = [](bool holds, const char* words) { return holds ? nullptr : words; };
  const Rational half = fraction(1, 2);
  const Rational bound = fraction(3, 8);
  const Rational top_share = fraction(5, 32);

  // The proofs round these lengths down to 0.692 (or 0.69) and 0.706. They get the real ones where less.
  const Rational p3 = std::min(1 - share(layout.p3_start()), fraction(692, 1000));
  const Rational p4 = std::min(1 - share(layout.p4_start()), fraction(706, 1000));
  const Rational top = std::min(p3, fraction(69, 100));
  // The area of the largest square in the corner that clears the buffers.
  const Rational clear = 1 - share(std::max(layout.p3_start(), layout.p4_start()));
  const Rational corner = clear * clear;

  return {
      unless(r(1) * r(1) > half, "class 1: r1^2 is not above 1/2"),
      unless(density(2) > half, "class 2: r - h r^2 / l is not above 1/2"),
      unless(density(3) > half, "class 3 and later: r - h r^2 / l is not above 1/2"),
      unless(share(layout.p3_start()) < fraction(308, 1000), "b3 + b0 is not shorter than 0.308"),
      unless(share(layout.p4_start()) < fraction(294, 1000), "the top buffer row is not shorter than 0.294"),
      unless(least(2, -fraction(1, 4) - 2 * top, fraction(1, 4) + top * top) > bound,
             "Lemma 3: (1 - q) / 4 + q^2 + (0.69 - q)^2 does not stay above 3/8"),
      unless(corner >= bound - fraction(1, 16),
             "Lemma 4: a large square of area 3/8 - 1/16 meets the buffers"),
      unless(least(1, -fraction(1, 4), (p3 + p4) / 8) > top_share,
             "Lemma 10: (0.692 + 0.706) / 8 - q / 4 + q^2 does not stay above 5/32"),
      unless(corner >= bound, "Lemma 11: a large square of area 3/8 meets the buffers"),
      unless(least(1, -fraction(1, 4), top / 4) > top_share,
             "Lemma 14: (0.69 - q) / 4 + q^2 does not stay above 5/32"),
  };
}

}  // namespace squarecheck::brubach
