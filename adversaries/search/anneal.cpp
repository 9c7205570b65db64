#include "adversaries/search/anneal.hpp"

#include <bit>
#include <limits>

#include "properties/recipes/mutation.hpp"

namespace squarecheck {
namespace {

// Nearly exponential, with mean about 1.5. It avoids std::log, whose last bit differs between machines.
double random_slack(Random& random) {
  const std::uint64_t bits = random.next();
  return std::countl_zero(bits) + static_cast<double>(bits & 0xffffU) / 65536;
}

// One learned size fills the sheet, and leaves room for another that is to be refused.
void aim_at_black_box(Start& start, Objective& objective, Random& random) {
  const Knowledge& known = objective.knowledge();
  const Trial& trial = objective.trial();
  const Terms& terms = trial.subject().terms;
  const auto draw = [&](const std::vector<Landmark>& marks, Groups groups) {
    for (int tries = 0; tries < 32 && !marks.empty(); ++tries) {
      const Size size = random.pick(marks).size;
      if ((group_of(size.longer(), trial.side()) & groups) != 0) return size;
    }
    return terms.nearest(eps);
  };
  Niche& niche = start.niche;
  niche = {objective.goal().groups};
  const Size first = draw(known.borders, objective.goal().groups);
  const Size second =
      draw(known.borders, objective.goal().groups & (random.one_in(4) ? ~group::very_small : ~group::strips));
  niche.last = random.one_in(5) ? terms.nearest(eps) : first.area() > second.area() ? first : second;
  if (terms.rectangles && !terms.limits_sizes() && !random.one_in(4))
    niche.last = random.one_in(2) ? Size{eps * 2, eps} : Size{eps, eps * 2};
  if (niche.last.shorter() < eps) niche.last = eps;
  // Big pieces are an easy way to a refusal, and would hide the better ones.
  const Groups below_last = group_of(niche.last.longer(), trial.side()) - 1;
  if ((niche.groups & below_last) != 0 && !terms.limits_sizes() && !random.one_in(8))
    niche.groups &= below_last;
  const Size filler = niche.filler = draw(known.landmarks, niche.groups);
  if (terms.limits_sizes() && terms.nearest(trial.side()).area() * 128 < trial.subject().whole())
    niche.most_events = longest_case;
  const auto exactly = [](Size size, Repeat repeat, std::uint64_t count) {
    return Move{Pick::exactly(size.width), repeat, static_cast<std::uint32_t>(count),
                size.is_square() ? Act::square : Act::rectangle, Pick::exactly(size.height)};
  };
  start.recipe = {exactly(filler, Repeat::until_spent, 1)};
  if (random.one_in(2)) start.recipe.insert(start.recipe.begin(), objective.vocabulary().move(random));
  if (random.one_in(2)) start.recipe.push_back({{Aim::largest}});
  // Several of the last size may go before the one that is refused.
  const std::uint64_t more = niche.last.area() * 8 < trial.subject().whole() ? random.below(5) : 0;
  if (more == 0) return;
  start.recipe.push_back(exactly(niche.last, Repeat::times, more));
  if (group_of(niche.last.longer(), trial.side()) == group::medium) niche.mediums = more;
  niche.groups |= group_of(niche.last.longer(), trial.side()) & objective.goal().groups;
}

}  // namespace

// Most restarts do without some size groups, or with few mediums, or think of one kind of refusal only.
// Otherwise an easy optimum of a few big squares would draw every restart away from a better one that takes
// many small squares to set up.
Start cold_start(Objective& objective, Random& random) {
  const Groups groups = objective.goal().groups;
  Start start{{0}, {}};
  Niche& niche = start.niche;
  while (niche.groups == 0) {
    const std::uint64_t bits = random.next();
    niche.groups = groups & static_cast<Groups>(bits | random.next());
  }
  if ((niche.groups & group::medium) != 0 && !random.one_in(4)) niche.mediums = 1 + random.below(4);
  if (!objective.about_refusals()) return start;
  if (objective.blind()) {
    // The best of a few such starts, or an earlier one whose niche is as good as any.
    std::optional<Found> best;
    for (std::uint64_t tries = 1 + random.below(24); tries > 0; --tries) {
      Start other;
      aim_at_black_box(other, objective, random);
      objective.confine(other.niche);
      std::optional<Found> found = objective.of_recipe(other.recipe, best ? best->margin.approximate() : 1);
      if (best && !found) continue;
      best = std::move(found);
      start = std::move(other);
    }
    return start;
  }
  do {
    niche.refused =
        groups & random.pick(std::array{group::strips, group::medium, group::medium, group::large});
  } while (niche.refused == 0);

  return start;
}

std::optional<Found> anneal(Objective& objective, Start& start, Random& random, std::uint64_t steps,
                            const Stop& stop) {
  constexpr double no_ceiling = std::numeric_limits<double>::infinity();
  objective.confine(start.niche);
  const Vocabulary words = objective.vocabulary();
  const double hottest = 0.0004 * static_cast<double>(random.any_magnitude(4));
  Recipe recipe = start.recipe;
  Recipe candidate;
  std::optional<Found> current;
  if (!recipe.empty()) current = objective.of_recipe(recipe, no_ceiling);
  std::optional<Found> best = current;
  for (std::uint64_t step = 0; step < steps && !(best && best->invalid) && !(stop && stop());
       step += objective.cost()) {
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
