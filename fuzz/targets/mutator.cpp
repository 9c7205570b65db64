#include "fuzz/targets/mutator.hpp"

#include <utility>

#include "adversaries/generators/mutation.hpp"

namespace squarecheck::fuzz {
namespace {

constexpr std::uint64_t steps_per_restart = 8'000;
constexpr std::uint64_t starts_per_restart = 400;
constexpr double hottest = 0.0013;

// Where a class wastes too much, the tight cases are long runs of its lean squares, with a few others before
// or among them, and then mediums. Small changes to a short recipe seldom get there, since each step on the
// way is a loss.
Recipe lean_columns(Random& random) {
  const auto run = [&](std::uint8_t band, std::uint64_t most_columns) {
    const Pick side{random.one_in(3) ? Aim::between : Aim::least, band, 0, 0,
                    random.next() >> (32 + random.below(3))};
    return Move{side, Repeat::until_closed, static_cast<std::uint32_t>(1 + random.below(most_columns))};
  };
  const auto any_class = [&] { return band::of_class(1 + random.below(5)); };
  const std::uint8_t filler = any_class();
  const std::uint64_t columns = std::uint64_t{3} << (filler - band::small);
  Recipe recipe;
  for (std::uint64_t others = random.below(3); others > 0; --others) recipe.push_back(run(any_class(), 2));
  if (random.one_in(2))
    recipe.insert(recipe.end(),
                  {run(filler, columns / 4), {{random.one_in(2) ? Aim::least : Aim::gap, band::small, 1}}});
  recipe.push_back(run(filler, columns));
  if (random.one_in(2)) recipe.push_back({{Aim::gap, band::small, 1}});
  recipe.push_back({{Aim::least, band::medium}, Repeat::times, 4});
  return recipe;
}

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
    restart.starts_left = moves_.rectangles || random.one_in(2) ? 0 : starts_per_restart;
    restart.best_start = no_ceiling;
  }
  parent_ = mediums;
  if (restart.starts_left > 0)
    return RecipeInput{restart.options, restart.start = lean_columns(random)}.bytes(false);
  return RecipeInput{restart.options, restart.annealer->propose(random, moves_)}.bytes(moves_.rectangles);
}

void Mutator::observe(const Trial& trial) {
  if (!parent_) return;
  const Outcome* tightest = trial.tightest(claim_);
  const std::optional<double> energy =
      tightest != nullptr ? std::optional(tightest->least->approximate()) : std::nullopt;
  Restart& restart = restarts_.at(*std::exchange(parent_, std::nullopt));
  if (restart.starts_left == 0) {
    restart.annealer->offer(energy);
    return;
  }
  --restart.starts_left;
  if (!energy || *energy >= restart.best_start) return;
  restart.best_start = *energy;
  restart.annealer.emplace(restart.start, energy, hottest, steps_per_restart / 4);
}

}  // namespace squarecheck::fuzz
