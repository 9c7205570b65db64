#pragma once

#include <bit>
#include <limits>

#include "adversaries/generators/mutation.hpp"

namespace squarecheck {

inline constexpr double no_ceiling = std::numeric_limits<double>::infinity();

/// Simulated annealing over recipes, one step at a time. Whoever uses it plays each candidate and says what
/// energy came of it: the search does so at once, and the fuzzer when libFuzzer has run the input.
class Annealer {
 public:
  /// The temperature falls from `hottest` to zero over that many steps.
  Annealer(Recipe start, std::optional<double> energy, double hottest, std::uint64_t steps)
      : recipe_(std::move(start)), energy_(energy), hottest_(hottest), steps_(steps) {}

  /// A small change to the present recipe. `scale` multiplies the temperature.
  const Recipe& propose(Random& random, const MoveDistribution& moves, double scale = 1) {
    const double left = static_cast<double>(steps_ - taken_) / static_cast<double>(steps_);
    ceiling_ = energy_ ? *energy_ + hottest_ * left * left * left * scale * random_slack(random) : no_ceiling;
    candidate_ = recipe_;
    mutate(candidate_, random, moves);
    return candidate_;
  }

  /// The most energy that the candidate may have, if it is to be taken.
  [[nodiscard]] double ceiling() const { return ceiling_; }

  /// Whether the candidate becomes the present recipe. One without an energy does only while there is none.
  bool offer(std::optional<double> energy, std::uint64_t cost = 1) {
    taken_ = std::min(steps_, taken_ + cost);
    if (energy_ && (!energy || *energy > ceiling_)) return false;
    recipe_.swap(candidate_);
    energy_ = energy;
    return true;
  }

  [[nodiscard]] const Recipe& recipe() const { return recipe_; }
  [[nodiscard]] std::uint64_t taken() const { return taken_; }
  [[nodiscard]] bool done() const { return taken_ == steps_; }

 private:
  // Nearly exponential, with mean about 1.5. It avoids std::log, whose last bit differs between machines.
  static double random_slack(Random& random) {
    const std::uint64_t bits = random.next();
    return std::countl_zero(bits) + static_cast<double>(bits & 0xffffU) / 65536;
  }

  Recipe recipe_;
  Recipe candidate_;
  std::optional<double> energy_;
  double ceiling_ = no_ceiling;
  double hottest_;
  std::uint64_t steps_;
  std::uint64_t taken_ = 0;
};

}  // namespace squarecheck
