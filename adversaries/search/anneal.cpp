#include "adversaries/search/anneal.hpp"

namespace squarecheck {

std::optional<Found> anneal(Objective& objective, Start& start, Random& random, std::uint64_t& steps,
                            const Stop& stop) {
  // A restart begins at from one to sixteen times this temperature, in shares of the sheet.
  constexpr double coolest_start = 0.0004;

  objective.confine(start.niche);
  const MoveDistribution moves = objective.distribution();
  const double hottest = coolest_start * static_cast<double>(random.any_magnitude(4));
  const auto energy_of = [&](const std::optional<Found>& found) {
    return found ? std::optional(found->invalid ? -no_ceiling : objective.energy(*found)) : std::nullopt;
  };

  std::optional<Found> current;
  if (!start.recipe.empty()) current = objective.of_recipe(start.recipe, no_ceiling);
  std::optional<Found> best = current;
  Annealer annealer(start.recipe, energy_of(current), hottest, steps);
  while (!annealer.done() && !(best && best->invalid)) {
    if (stop && stop()) {
      steps = annealer.taken();
      break;
    }
    const Recipe& candidate = annealer.propose(random, moves, current ? objective.scale(*current) : 1);
    std::optional<Found> found = objective.of_recipe(candidate, annealer.ceiling());
    const bool idle =
        current && found && candidate.size() > annealer.recipe().size() && found->sent == current->sent;
    if (idle && !objective.tuning().keeps_idle_moves) found.reset();
    if (!annealer.offer(energy_of(found), objective.cost())) continue;

    current = std::move(found);
    if (current && (!best || *current < *best)) {
      best = current;
      start.recipe = annealer.recipe();
    }
  }
  return best;
}

}  // namespace squarecheck
