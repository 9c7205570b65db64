#include "adversaries/search/anneal.hpp"

#include <bit>

#include "properties/recipes/mutation.hpp"

namespace squarecheck {
namespace {

// Nearly exponential, with mean about 1.5. It avoids std::log, whose last bit differs between machines.
double random_slack(Random& random) {
  const std::uint64_t bits = random.next();
  return std::countl_zero(bits) + static_cast<double>(bits & 0xffffU) / 65536;
}

}  // namespace

std::optional<Found> anneal(Objective& objective, Start& start, Random& random, std::uint64_t& steps,
                            const Stop& stop) {
  objective.confine(start.niche);
  const Vocabulary words = objective.vocabulary();
  const double hottest = 0.0004 * static_cast<double>(random.any_magnitude(4));
  Recipe recipe = start.recipe;
  Recipe candidate;
  std::optional<Found> current;
  if (!recipe.empty()) current = objective.of_recipe(recipe, no_ceiling);
  std::optional<Found> best = current;
  for (std::uint64_t step = 0; step < steps && !(best && best->invalid); step += objective.cost()) {
    if (stop && stop()) {
      steps = step;
      break;
    }
    const double left = static_cast<double>(steps - step) / static_cast<double>(steps);
    const double temperature = hottest * left * left * left;
    const double ceiling =
        current ? objective.energy(*current) + temperature * objective.scale(*current) * random_slack(random)
                : no_ceiling;
    candidate = recipe;
    mutate(candidate, random, words);
    std::optional<Found> found = objective.of_recipe(candidate, ceiling);
    if (current && (!found || (!found->invalid && objective.energy(*found) > ceiling))) continue;
    // A move that changes nothing would stay for good, and a black box takes time over each.
    if (words.blind && current && found->sent == current->sent && candidate.size() > recipe.size()) continue;
    recipe.swap(candidate);
    current = std::move(found);
    if (current && (!best || *current < *best)) {
      best = current;
      start.recipe = recipe;
    }
  }
  return best;
}

}  // namespace squarecheck
