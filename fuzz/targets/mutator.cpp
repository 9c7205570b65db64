#include "fuzz/targets/mutator.hpp"

#include <utility>

#include "adversaries/generators/mutation.hpp"

namespace squarecheck::fuzz {
namespace {

constexpr std::uint64_t steps_per_restart = 8'000;
constexpr double hottest = 0.0013;

}  // namespace

std::vector<std::uint8_t> Mutator::mutated(Bytes input, Random& random) {
  parent_.reset();
  if (random.one_in(4)) {
    RecipeInput child = RecipeInput::of(input, moves_.rectangles);
    if (random.one_in(8)) child.options = static_cast<std::uint8_t>(random.next());
    mutate(child.recipe, random, moves_);
    return child.bytes(moves_.rectangles);
  }
  const std::size_t mediums = random.below(restarts_.size());
  Restart& restart = restarts_.at(mediums);
  if (!restart.annealer || restart.annealer->done()) {
    restart.options = static_cast<std::uint8_t>(RecipeInput::past_budget | RecipeInput::fill_up |
                                                mediums << RecipeInput::mediums_shift);
    restart.annealer.emplace(Recipe{}, std::nullopt, hottest, steps_per_restart);
  }
  parent_ = mediums;
  return RecipeInput{restart.options, restart.annealer->propose(random, moves_)}.bytes(moves_.rectangles);
}

void Mutator::observe(const Trial& trial) {
  if (!parent_) return;
  const Outcome* tightest = trial.tightest(claim_);
  restarts_.at(*std::exchange(parent_, std::nullopt))
      .annealer->offer(tightest != nullptr ? std::optional(tightest->least->approximate()) : std::nullopt);
}

}  // namespace squarecheck::fuzz
