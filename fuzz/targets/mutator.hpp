// A mutator that knows recipes, and remembers which came nearest to breaking the claim.
#pragma once

#include <array>
#include <optional>

#include "adversaries/search/annealer.hpp"
#include "fuzz/inputs.hpp"

namespace squarecheck::fuzz {

/// libFuzzer picks from its corpus without regard to margins, and a corpus of thousands dilutes the few tight
/// inputs. So most mutations are steps of annealing instead.
class Mutator {
 public:
  Mutator(const Claim& steered_by, bool rectangles) : claim_(steered_by) { moves_.rectangles = rectangles; }

  std::vector<std::uint8_t> mutated(Bytes input, Random& random);
  /// Takes note of a finished run.
  void observe(const Trial& trial);

 private:
  struct Restart {
    std::uint8_t options = 0;
    std::optional<Annealer> annealer;
    // Some restarts first try many whole recipes, and go on from the best.
    std::uint64_t starts_left = 0;
    Recipe start;
    double best_start = no_ceiling;
  };

  const Claim& claim_;
  MoveDistribution moves_{};
  std::array<Restart, 5>
      restarts_;  // By how many mediums they may use, so that one easy optimum cannot take them all.
  std::optional<std::size_t> parent_;
};

}  // namespace squarecheck::fuzz
