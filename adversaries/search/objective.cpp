#include "adversaries/search/objective.hpp"

#include <algorithm>
#include <limits>

#include "adversaries/search/remembering.hpp"
#include "properties/claims/packed.hpp"

namespace squarecheck {
namespace {

constexpr double no_ceiling = std::numeric_limits<double>::infinity();

// The checker would take most of the time, so Brubach's packer meets it only with the final result.
ClaimSet claims_for(const Subject& subject, const Goal& goal) {
  return all_parts()[goal.part].claim->bit | (subject.is_brubach() ? 0 : claim_named("geometry").bit);
}

}  // namespace

Objective::Objective(const Subject& subject, const Goal& goal)
    : goal_(goal),
      niche_{goal.groups},
      about_refusals_(all_parts()[goal.part].left == claims::packed_part("").left),
      trial_(subject.packer == outside_name ? remembering(subject) : subject, claims_for(subject, goal)) {
  confine(niche_);
}

void Objective::confine(const Niche& niche) {
  niche_ = niche;
  trial_.set_menu(niche.refused & goal_.groups);
}

Limits Objective::limits(const Niche& niche, double ceiling) const {
  const Subject& subject = trial_.subject();
  const Area budget = subject.budget().value_or(Area{});
  // A foreseen refusal adds one square to the sequence.
  const std::size_t squares = goal_.max_squares - (about_refusals_ ? 1 : 0);
  if (!about_refusals_) return {budget, squares, niche.groups, niche.mediums};
  const double room = std::clamp(ceiling, -1.0, 2.0) * static_cast<double>(subject.whole().units);
  return {std::min(budget + Area{static_cast<Int128>(room)}, subject.whole() * 2), squares, niche.groups,
          niche.mediums};
}

double Objective::scale(const Found& found) const {
  if (trial_.has_ledger()) return 1;
  const Margin area{found.margin.slack + trial_.subject().budget().value_or(Area{}), found.margin.scale};
  return 8 * area.approximate();
}

// Without a toll, recipes gather tiny squares that change nothing and cost a round trip each.
double Objective::energy(const Found& found) const {
  constexpr double toll = 0.00005;
  const double tolls =
      trial_.has_ledger() ? 0 : toll * scale(found) * static_cast<double>(found.sides.size());
  return found.margin.approximate() + tolls;
}

std::optional<Found> Objective::of_recipe(const Recipe& recipe, double ceiling) {
  Player player(trial_, limits(niche_, ceiling));
  player.play(recipe);
  if (trial_.has_ledger()) {
    // A recipe that stops short of any closing or refusal says nothing, so lean squares carry it on.
    if (about_refusals_ || !trial_.outcomes()[goal_.part].least) player.fill_up();
    return result(ceiling);
  }
  // Nothing tells what this packer would refuse. But if it takes the largest square that stays under the
  // ceiling, it probably takes every smaller one, so one probe rules most recipes out.
  const Length probe = player.largest();
  if (probe >= eps) trial_.put(probe);
  const std::optional<Found> found = result(ceiling);
  return found && !found->invalid ? cheapen_refusal(*found) : found;
}

// Lowers the refused side by doubling steps, then bisects, to about four digits. Polishing does the rest.
std::optional<Found> Objective::cheapen_refusal(Found found) {
  const Length precision = std::max(eps, trial_.side() / 8192);
  Length accepted;
  for (Length step = precision * 4; found.sides.back() - accepted > precision && !found.invalid;
       step = step * 4) {
    Sides sides = found.sides;
    step = std::min(step, (sides.back() - accepted) / 2);
    sides.back() = sides.back() - step;
    const std::optional<Found> lower = of_sides(sides);
    if (lower && (lower->invalid || lower->sides.size() == sides.size())) {
      found = *lower;
    } else {
      accepted = sides.back();
    }
  }
  return found;
}

std::optional<Found> Objective::of_sides(const Sides& sides) {
  Limits allowed = limits({goal_.groups}, no_ceiling);
  allowed.squares = goal_.max_squares;
  Player player(trial_, allowed);
  for (const Length side : sides) player.send(side);
  return result(no_ceiling);
}

std::optional<Found> Objective::result(double ceiling) {
  if (trial_.steps().empty()) return std::nullopt;
  trial_.finish();
  if (trial_.fault())
    return Found{{Area{}, trial_.subject().whole()}, trial_.sides(trial_.fault()->index + 1), true};
  const Outcome& outcome = trial_.outcomes()[goal_.part];
  if (!outcome.least || outcome.least->approximate() > ceiling) return std::nullopt;
  return Found{*outcome.least, trial_.witness(outcome)};
}

}  // namespace squarecheck
