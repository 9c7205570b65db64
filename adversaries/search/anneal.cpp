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

// Most restarts do without some size groups, or with few mediums. Otherwise an easy optimum of a few big
// squares would draw every restart away from a better one that takes many small squares to set up.
Niche some_niche(Groups groups, Random& random) {
  Niche niche{0};
  while (niche.groups == 0) niche.groups = groups & static_cast<Groups>(random.next() | random.next());
  if (!random.one_in(4)) niche.mediums = 1 + random.below(4);
  return niche;
}

}  // namespace

std::optional<Found> anneal(Objective& objective, Random& random, std::uint64_t steps,
                            const std::atomic<bool>* stop) {
  const Niche niche = some_niche(objective.goal().groups, random);
  const double hottest = 0.0004 * static_cast<double>(random.any_magnitude(4));
  Recipe recipe;
  Recipe candidate;
  std::optional<Found> current;
  std::optional<Found> best;
  for (std::uint64_t step = 0; step < steps && (stop == nullptr || !*stop); ++step) {
    const double left = static_cast<double>(steps - step) / static_cast<double>(steps);
    const double temperature = hottest * left * left * left;
    const double ceiling = current ? current->margin.approximate() +
                                         temperature * objective.scale(*current) * random_slack(random)
                                   : std::numeric_limits<double>::infinity();
    candidate = recipe;
    mutate(candidate, random, niche.groups);
    std::optional<Found> found = objective.of_recipe(candidate, niche, ceiling);
    if (!found && current) continue;
    recipe.swap(candidate);
    current = std::move(found);
    if (current && (!best || *current < *best)) best = current;
    if (best && best->invalid) break;
  }
  return best;
}

}  // namespace squarecheck
