#include "adversaries/search/objective.hpp"

#include <algorithm>

#include "adversaries/search/black_box.hpp"
#include "adversaries/search/composer.hpp"

namespace squarecheck {
namespace {

constexpr Tuning cheap_steps{.steps_per_restart = 10'000,
                             .restarts_per_round = 32,
                             .starts_from_families = false,
                             .keeps_idle_moves = true,
                             .last_steps = 20'000,
                             .most_runs = longest_case,
                             .most_renewals = 0,
                             .drops_each_piece = true,
                             .moves_triples = false};

constexpr std::uint64_t most_composed_starts = 2000;

}  // namespace

std::unique_ptr<Objective> Objective::make(const Subject& subject, const Goal& goal) {
  // The checker would take most of the time, so an observed packer meets it only with the final result.
  const ClaimSet geometry = subject.kind->observer ? 0 : subject.catalog()[general::geometry].bit;
  Trial trial(subject, subject.part(goal.part).claim->bit | geometry);
  if (trial.aims() == nullptr) return std::make_unique<BlackBoxObjective>(std::move(trial), goal);
  return std::unique_ptr<Objective>(new Objective(std::move(trial), goal));
}

Objective::Objective(Trial trial, const Goal& goal)
    : goal_(goal),
      niche_{goal.groups},
      trial_(std::move(trial)),
      about_refusals_(trial_.subject().part(goal.part).about_refusals),
      budget_(trial_.subject().budget().value_or(Area{})) {
  trial_.set_foreseen(goal.groups);
  trial_.set_after_refusal(after_refusal_in_a_search(trial_.subject()));
}

const Tuning& Objective::tuning() const { return cheap_steps; }

void Objective::confine(const Niche& niche) {
  niche_ = niche;
  trial_.set_foreseen(niche.refused & goal_.groups);
}

const Knowledge& Objective::knowledge() {
  if (!knowledge_) knowledge_ = learn(trial_);
  return *knowledge_;
}

// Most restarts do without some size groups, or with few mediums, or think of one kind of refusal only.
// Otherwise an easy optimum of a few big squares would draw every restart away from a better one that takes
// many small squares to set up.
Niche Objective::any_niche(Random& random) const {
  Niche niche{0};
  while (niche.groups == 0) {
    const std::uint64_t bits = random.next();
    niche.groups = goal_.groups & static_cast<Groups>(bits | random.next());
  }
  if ((niche.groups & group::medium) != 0 && !random.one_in(4)) niche.mediums = 1 + random.below(4);
  return niche;
}

Start Objective::cold_start(Random& random, const Stop& stop) {
  Niche niche = any_niche(random);
  if (!about_refusals_) return {niche, {}};
  do {
    niche.refused =
        goal_.groups & random.pick(std::array{group::strips, group::medium, group::medium, group::large});
  } while (niche.refused == 0);

  if (!goal_.learns || !random.one_in(4)) return {niche, {}};
  Composer composer(trial_, knowledge(), random, goal_.groups);
  return best_of(1 + random.below(most_composed_starts), stop,
                 [&] { return composer.filler_then_mediums(); });
}

Start Objective::best_of(std::uint64_t tries, const Stop& stop, const std::function<Start()>& draw) {
  Start start;
  std::optional<Found> best;
  for (; tries > 0 && !(best && stop && stop()); --tries) {
    Start other = draw();
    confine(other.niche);
    std::optional<Found> found = of_recipe(other.recipe, best ? best->margin.approximate() : 1);
    if (best && !found) continue;
    best = std::move(found);
    start = std::move(other);
  }
  return start;
}

Area Objective::area_under(double ceiling) const {
  if (!about_refusals_) return budget_;
  const Area whole = trial_.subject().whole();
  const double room = std::clamp(ceiling, -1.0, 2.0) * static_cast<double>(whole.units);
  return std::min(budget_ + Area{static_cast<Int128>(room)}, whole * 2);
}

Limits Objective::limits(Area area) {
  // The refusal adds one piece to the sequence.
  const std::size_t events = std::min(goal_.most_events, niche_.most_events) - (about_refusals_ ? 1 : 0);
  return {area, events, niche_.groups, niche_.mediums,
          goal_.learns || trial_.aims() == nullptr ? std::span(knowledge().rooms) : std::span<const Room>()};
}

std::optional<Found> Objective::of_recipe(const Recipe& recipe, double ceiling) {
  events_sent_ = 0;
  Player player(trial_, limits(area_under(ceiling)));
  player.play(recipe);
  // A recipe that stops short of any closing or refusal says nothing, so lean squares carry it on.
  if (about_refusals_ || !trial_.outcomes()[goal_.part].least) player.fill_up();
  return result(ceiling);
}

std::size_t Objective::most_events(const Events& events) const {
  return std::min(goal_.most_events, std::max(short_case, events.size()));
}

std::optional<Found> Objective::of_given(const Events& events) {
  events_sent_ = 0;
  trial_.set_after_refusal(after_refusal_in_a_search(trial_.subject()));
  Player(trial_, {area_under(no_ceiling), most_events(events), goal_.groups}).replay(events);
  return result(no_ceiling);
}

std::optional<Found> Objective::result(double ceiling) {
  if (trial_.steps().empty()) return std::nullopt;
  trial_.finish();
  events_sent_ += trial_.steps().size();
  if (trial_.fault())
    return Found{{Area{}, trial_.subject().whole()}, trial_.sent(trial_.fault()->stay.from + 1), true};

  const Outcome& outcome = trial_.outcomes()[goal_.part];
  if (!outcome.least || outcome.least->approximate() > ceiling) return std::nullopt;
  return Found{*outcome.least, trial_.witness(outcome)};
}

}  // namespace squarecheck
