// A mutator that knows recipes, and remembers which came nearest to breaking the claim.
#pragma once

#include <array>
#include <optional>

#include "fuzz/inputs.hpp"
#include "properties/support/random.hpp"

namespace squarecheck::fuzz {

/// libFuzzer picks from its corpus without regard to margins, and a corpus of thousands dilutes the few tight
/// inputs. So most mutations start from an elite instead: a recent input with a nearly least margin.
class Mutator {
 public:
  explicit Mutator(const Claim& steered_by) : claim_(steered_by) {}

  std::vector<std::uint8_t> mutated(Bytes input, Random& random);
  /// Takes note of a finished run.
  void observe(const Trial& trial, Bytes input);

 private:
  struct Elite {
    RecipeInput input;
    std::optional<double> margin;
    unsigned tries = 0;
  };

  const Claim& claim_;
  std::array<Elite, 5>
      elites_;  // By how many mediums they may use, so that one easy optimum cannot take them all.
  std::optional<std::size_t> parent_;
  double allowance_ = 0;
};

}  // namespace squarecheck::fuzz
