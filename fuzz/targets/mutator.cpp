#include "fuzz/targets/mutator.hpp"

#include <utility>

#include "properties/recipes/mutation.hpp"

namespace squarecheck::fuzz {
namespace {

constexpr unsigned tries_per_elite = 8'000;  // Then it is stuck, and its place goes to a fresh start.
constexpr double widest_allowance = 0.004;   // By how much a child may be worse and still replace its parent.

}  // namespace

std::vector<std::uint8_t> Mutator::mutated(Bytes input, Random& random) {
  parent_.reset();
  if (random.one_in(4)) {
    RecipeInput child = RecipeInput::of(input);
    if (random.one_in(8)) child.options = static_cast<std::uint8_t>(random.next());
    mutate(child.recipe, random, {});
    return child.bytes();
  }
  const std::size_t mediums = random.below(elites_.size());
  Elite& elite = elites_.at(mediums);
  if (elite.tries++ % tries_per_elite == 0) {
    const auto options =
        RecipeInput::past_budget | RecipeInput::fill_up | mediums << RecipeInput::mediums_shift;
    elite = {{static_cast<std::uint8_t>(options), {}}, std::nullopt, 1};
  }
  const double left = 1 - static_cast<double>(elite.tries) / tries_per_elite;
  allowance_ = widest_allowance * left * left * left * static_cast<double>(random.below(1024)) / 1024;
  parent_ = mediums;
  RecipeInput child = elite.input;
  mutate(child.recipe, random, {});
  return child.bytes();
}

void Mutator::observe(const Trial& trial, Bytes input) {
  if (!parent_) return;
  Elite& elite = elites_.at(*std::exchange(parent_, std::nullopt));
  const Outcome* tightest = trial.tightest(claim_);
  const std::optional<double> margin =
      tightest != nullptr ? std::optional(tightest->least->approximate()) : std::nullopt;
  if (elite.margin && (!margin || *margin > *elite.margin + allowance_)) return;
  elite.input = RecipeInput::of(input);
  elite.margin = margin;
}

}  // namespace squarecheck::fuzz
