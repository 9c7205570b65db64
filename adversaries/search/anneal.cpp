#include "adversaries/search/anneal.hpp"

#include <bit>
#include <limits>

#include "properties/recipes/generator.hpp"

namespace squarecheck {
namespace {

// Nearly exponential, with mean about 1.5. It avoids std::log, whose last bit differs between machines.
double random_slack(Random& random) {
  const std::uint64_t bits = random.next();
  return std::countl_zero(bits) + static_cast<double>(bits & 0xffffU) / 65536;
}

}  // namespace

// Most restarts do without some size groups, or with few mediums, or think of one kind of refusal only.
// Otherwise an easy optimum of a few big squares would draw every restart away from a better one that takes
// many small squares to set up.
Start cold_start(const Objective& objective, Random& random) {
  const Groups groups = objective.goal().groups;
  Niche niche{0};
  while (niche.groups == 0) niche.groups = groups & static_cast<Groups>(random.next() | random.next());
  if ((niche.groups & group::medium) != 0 && !random.one_in(4)) niche.mediums = 1 + random.below(4);
  if (objective.foresees_refusals()) {
    do {
      niche.refused =
          groups & random.pick(std::array{group::strips, group::medium, group::medium, group::large});
    } while (niche.refused == 0);
  }
  return {niche, {}};
}

std::optional<Found> anneal(Objective& objective, Start& start, Random& random, std::uint64_t steps,
                            const std::atomic<bool>* stop) {
  objective.confine(start.niche);
  const double hottest = 0.0004 * static_cast<double>(random.any_magnitude(4));
  Recipe recipe = start.recipe;
  Recipe candidate;
  std::optional<Found> current;
  if (!recipe.empty()) current = objective.of_recipe(recipe, std::numeric_limits<double>::infinity());
  std::optional<Found> best = current;
  for (std::uint64_t step = 0; step < steps && (stop == nullptr || !*stop); ++step) {
    const double left = static_cast<double>(steps - step) / static_cast<double>(steps);
    const double temperature = hottest * left * left * left;
    const double ceiling =
        current ? objective.energy(*current) + temperature * objective.scale(*current) * random_slack(random)
                : std::numeric_limits<double>::infinity();
    candidate = recipe;
    mutate(candidate, random, start.niche.groups);
    std::optional<Found> found = objective.of_recipe(candidate, ceiling);
    if (current && (!found || (!found->invalid && objective.energy(*found) > ceiling))) continue;
    recipe.swap(candidate);
    current = std::move(found);
    if (current && (!best || *current < *best)) {
      best = current;
      start.recipe = recipe;
    }
    if (best && best->invalid) break;
  }
  return best;
}

}  // namespace squarecheck
