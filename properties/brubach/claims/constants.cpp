#include "properties/brubach/claims/constants.hpp"

#include "engine/text/exact.hpp"

namespace squarecheck::brubach {
namespace {

// The least value of a q^2 + b q + c, for a > 0.
Exact least(std::int64_t a, const Exact& b, const Exact& c) { return c - b * b * Exact{1, 4 * a}; }

}  // namespace

std::vector<const char*> Constants::broken(const Layout& layout) {
  const auto share = [&](Length length) { return Exact{length.units, layout.side().units}; };
  const auto rest = [&](Length length) { return share(layout.side() - length); };
  const auto r = [&](std::size_t k) { return Exact{layout.ratio(k).parts, Ratio::one}; };
  const auto density = [&](std::size_t k) { return r(k) - share(layout.height(k) * 4) * r(k) * r(k); };
  const auto unless = [](bool holds, const char* words) { return holds ? nullptr : words; };
  const Exact half{1, 2};
  const Exact quarter{1, 4};
  const Exact bound{3, 8};
  const Exact top_share{5, 32};
  // The proofs round these lengths down to 0.692 (or 0.69) and 0.706. They get the real ones where less.
  const Exact p3 = std::min(rest(layout.p3_start()), Exact{692, 1000});
  const Exact p4 = std::min(rest(layout.p4_start()), Exact{706, 1000});
  const Exact top = std::min(p3, Exact{69, 100});
  // The area of the largest square in the corner that clears the buffers.
  const Exact clear = rest(std::max(layout.p3_start(), layout.p4_start()));
  const Exact corner = clear * clear;
  return {
      unless(r(1) * r(1) > half, "class 1: r1^2 is not above 1/2"),
      unless(density(2) > half, "class 2: r - h r^2 / l is not above 1/2"),
      unless(density(3) > half, "class 3 and later: r - h r^2 / l is not above 1/2"),
      unless(share(layout.p3_start()) < Exact{308, 1000}, "b3 + b0 is not shorter than 0.308"),
      unless(share(layout.p4_start()) < Exact{294, 1000}, "the top buffer row is not shorter than 0.294"),
      unless(least(2, Exact{-1, 4} - top - top, quarter + top * top) > bound,
             "Lemma 3: (1 - q) / 4 + q^2 + (0.69 - q)^2 does not stay above 3/8"),
      unless(corner >= bound - Exact{1, 16}, "Lemma 4: a large square of area 3/8 - 1/16 meets the buffers"),
      unless(least(1, {-1, 4}, (p3 + p4) * Exact{1, 8}) > top_share,
             "Lemma 10: (0.692 + 0.706) / 8 - q / 4 + q^2 does not stay above 5/32"),
      unless(corner >= bound, "Lemma 11: a large square of area 3/8 meets the buffers"),
      unless(least(1, {-1, 4}, top * quarter) > top_share,
             "Lemma 14: (0.69 - q) / 4 + q^2 does not stay above 5/32"),
  };
}

}  // namespace squarecheck::brubach
