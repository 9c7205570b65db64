#include "adversaries/search/black_box.hpp"

#include <algorithm>
#include <utility>

#include "adversaries/search/composer.hpp"

namespace squarecheck {
namespace {

constexpr Tuning dear_steps{.steps_per_restart = 200,
                            .restarts_per_round = 16,
                            .starts_from_families = true,
                            .keeps_idle_moves = false,
                            .last_steps = 2'000,
                            .most_runs = 64,
                            .most_renewals = 16,
                            .drops_each_piece = false,
                            .moves_triples = true};

constexpr std::uint64_t events_per_step = 256;
// Without a toll, recipes gather tiny pieces that change nothing and take time to send.
constexpr double toll_on_the_longest_case = 0.001;

// How many starts of each kind are drawn, of which the best is annealed.
constexpr std::uint64_t most_free_starts = 24;
constexpr std::uint64_t intruder_starts = 160;
constexpr std::uint64_t other_last_pieces = 16;

// Parts of the area that is allowed, and of the sheet's side.
constexpr std::int64_t first_cut = 1024;
constexpr std::int64_t leeway_share = 80;
constexpr std::int64_t first_rung = 2048;

// The largest piece of about this shape within an area. A sliver stays as thin as it is.
Size largest_like(Size shape, Area most, Size room) {
  if (shape.is_square()) return std::min(floor_sqrt(most), room.shorter());
  const bool tall = shape.height > shape.width;
  const Int128 longer = std::min<Int128>(most.units / shape.shorter().units, room.along(tall).units);
  const Size flat{Length{static_cast<std::int64_t>(longer)}, shape.shorter()};
  return tall ? flat.rotated() : flat;
}

}  // namespace

const Tuning& BlackBoxObjective::tuning() const { return dear_steps; }

// Only a new result near the best is polished, and that at length.
std::uint64_t BlackBoxObjective::polishing_steps(std::uint64_t annealed, bool promising) const {
  return promising ? annealed * 4 : 0;
}

std::uint64_t BlackBoxObjective::cost() const { return 1 + events_sent_ / events_per_step; }

// It is 1 at a third of the sheet, where the temperatures were chosen.
double BlackBoxObjective::scale(const Found& found) const {
  return about_refusals_ ? 3 * Margin{area_of(found), found.margin.scale}.approximate() : 1;
}

double BlackBoxObjective::energy(const Found& found) const {
  const double toll = toll_on_the_longest_case * scale(found) / static_cast<double>(niche_.most_events);
  return found.margin.approximate() + toll * static_cast<double>(found.sent.events.size());
}

void BlackBoxObjective::confine(const Niche& niche) {
  Objective::confine(niche);
  refusals_.clear();
}

MoveDistribution BlackBoxObjective::distribution() {
  MoveDistribution moves = Objective::distribution();
  moves.thresholds = knowledge().thresholds;
  moves.openers = knowledge().openers;
  moves.fillers = knowledge().fillers;
  moves.longest_run = static_cast<std::uint32_t>(niche_.most_events);
  return moves;
}

Start BlackBoxObjective::cold_start(Random& random, const Stop& stop) {
  const Niche niche = any_niche(random);
  if (!about_refusals_) return {niche, {}};

  // Two squares of about half the side defeat every packer. Where little else does better, all would end
  // there.
  const Groups modest = goal_.groups & ~group::large;
  const bool is_modest = !trial_.subject().capabilities.rectangles && modest != 0 && random.one_in(2);
  Composer composer(trial_, knowledge(), random, is_modest ? modest : goal_.groups);
  if (random.one_in(6))
    return best_of(intruder_starts, stop, [&] { return composer.filler_with_an_intruder(); });
  return best_of(1 + random.below(most_free_starts), stop, [&] { return composer.filler_then_a_probe(); });
}

// The same recipe may do better if it leaves room for another last piece.
Start BlackBoxObjective::warm_start(const Start& elite, Random& random, const Stop& stop) {
  if (!about_refusals_ || knowledge().boundaries.empty()) return elite;
  bool first = true;
  return best_of(other_last_pieces, stop, [&] {
    Start other = elite;
    if (!std::exchange(first, false)) other.niche.last = random.pick(knowledge().boundaries).size;
    return other;
  });
}

// What the polish gained would be dear to find again. There is no recipe for many runs, or for other
// operations.
std::optional<Start> BlackBoxObjective::start_at(const Events& events, const Niche& near) const {
  if (!about_refusals_ || events.empty() ||
      !std::all_of(events.begin(), events.end(), std::mem_fn(&Event::is<Put>)))
    return std::nullopt;
  Start start{{.groups = goal_.groups & near.refused,
               .refused = near.refused,
               .last = events.back().piece(),
               .most_events = near.most_events,
               .filler = near.filler},
              {}};
  for (std::size_t i = 0; i + 1 < events.size(); ++i) {
    if (i > 0 && events[i] == events[i - 1]) {
      ++start.recipe.back().count;
    } else if (start.recipe.size() + 2 < most_moves) {
      start.recipe.push_back(Move::exactly(events[i].piece()));
    } else {
      return std::nullopt;
    }
  }
  return start;
}

std::optional<Found> BlackBoxObjective::of_recipe(const Recipe& recipe, double ceiling) {
  if (!about_refusals_) return Objective::of_recipe(recipe, ceiling);
  events_sent_ = 0;
  return least_refusal(recipe, area_under(ceiling));
}

struct BlackBoxObjective::Descent {
  Area most;  // A refusal within this area is the best so far.
  Area cut;   // By how much the next one must beat it.
  Area
      leeway;  // A piece that is refused this far beyond may be refused within, once the filler stops sooner.
  Size last;   // The recipe leaves room for this.
  std::optional<Area> settled{};  // The area of a run that has no more to tell.
  std::optional<Found> best{};
  std::vector<Events> tried{};
};

// If it takes the largest piece that stays within the area, it probably takes every smaller one, so one probe
// rules most recipes out. The rest are tried again with less area.
std::optional<Found> BlackBoxObjective::least_refusal(const Recipe& recipe, Area most) {
  const Area usable = std::min(most, trial_.subject().whole());
  Descent descent{most, std::max(Area{1}, usable / first_cut),
                  can_step_down() ? usable / leeway_share : Area{}, niche_.last};
  while (descent.most > descent.last.area() && descend(descent, recipe)) {
  }
  for (Events& events : descent.tried) {
    if (descent.best) refusals_.emplace(std::move(events), *descent.best);
  }
  return descent.best;
}

// Plays the recipe once, and probes. Whether another try may do better.
bool BlackBoxObjective::descend(Descent& descent, const Recipe& recipe) {
  trial_.set_after_refusal(knowledge().refusals_are_free ? AfterRefusal::go_on
                                                         : after_refusal_in_a_search(trial_.subject()));
  Player(trial_, limits(descent.most - descent.last.area())).play(recipe);
  const Area played = trial_.area();
  if (descent.settled == played) return false;
  Events sent = trial_.steps().size() < 2 * short_case ? trial_.sent().events : Events{};
  if (const auto known = refusals_.find(sent); known != refusals_.end()) {
    if (area_of(known->second) <= descent.most) descent.best = known->second;
    return false;
  }

  const bool least_known =
      probe(descent.last, descent.most + descent.leeway, std::max(eps, trial_.side() / first_rung));
  const std::optional<Found> found = without_refusals(result(no_ceiling));
  if (found && found->invalid) descent.best = found;
  if (!found || found->invalid) return false;

  const Size refused = found->sent.events.back().piece();
  const bool within = area_of(*found) <= descent.most;
  const bool within_leeway = descent.leeway > Area{} && area_of(*found) == played + refused.area();
  if (!within && !within_leeway) return false;
  if (!sent.empty()) descent.tried.push_back(std::move(sent));
  if (least_known || !within) {
    if (refused.area() > descent.last.area()) descent.last = refused;
    descent.settled = played;
  }
  if (within) {
    descent.most = area_of(*found) - std::exchange(descent.cut, descent.cut * 3);
    descent.best = found;
  } else {
    descent.leeway = {};
  }
  return true;
}

// Whether falling sizes can find the least refused piece in one run.
bool BlackBoxObjective::can_step_down() {
  return knowledge().refusals_are_free && trial_.subject().capabilities.like.empty();
}

// Sends the largest piece like `least` that keeps the area within `most`, and while they are refused, ever
// smaller ones. Whether one was taken after another was refused, so that the least refused size is about
// known.
bool BlackBoxObjective::probe(Size least, Area most, Length stride) {
  const Subject& subject = trial_.subject();
  if (subject.after_refusal() == AfterRefusal::go_on) trial_.catch_up();
  const Area room = most - trial_.area();
  Size piece = subject.capabilities.nearest(
      largest_like(least, std::max(room, Area{}), subject.capabilities.room(trial_.sheet())));
  const Groups groups = goal_.groups & (niche_.refused | group_of(least.longer(), trial_.side()));
  while (piece.is_square() && piece.width >= eps && (group_of(piece.width, trial_.side()) & groups) == 0)
    piece = trial_.side() / (2 * std::int64_t{group::large / group_of(piece.width, trial_.side())});
  if (piece.area() > room) piece = least;
  const auto sendable = [&] {
    return piece.area() <= room && piece.shorter() >= eps && subject.takes(piece, trial_.sheet());
  };
  if (!sendable()) return false;
  trial_.put(piece);
  if (!can_step_down()) return false;

  constexpr int rungs_per_wait = 8;
  for (int rung = 0; piece.longer() > least.longer(); ++rung) {
    if (rung % rungs_per_wait == 2) {
      trial_.catch_up();
      if (trial_.over() || !trial_.refused()) return true;
    }
    const Length longer = std::max(least.longer(), piece.longer() - stride);
    piece = {std::min(piece.width, longer), std::min(piece.height, longer)};
    if (!sendable() || (group_of(longer, trial_.side()) & goal_.groups) == 0) break;
    trial_.put(piece);
    if (rung > 0) stride = stride + stride / 2 + eps;
  }
  trial_.catch_up();
  return !trial_.refused();
}

std::optional<Found> BlackBoxObjective::of_changed_events(const Events& events, const Found& to_beat) {
  const Size last = events.empty() ? Size{} : events.back().piece();
  if (!about_refusals_ || last.shorter() < eps || !can_step_down()) return of_events(events);

  events_sent_ = 0;
  trial_.set_after_refusal(AfterRefusal::go_on);
  Player(trial_, {area_of(to_beat), goal_.most_events, goal_.groups})
      .replay(std::span(events).first(events.size() - 1));
  const Size least_of_its_shape{std::min(last.width, last.shorter() + eps),
                                std::min(last.height, last.shorter() + eps)};
  probe(last.is_square() ? Size(eps) : least_of_its_shape, area_of(to_beat), eps);
  return without_refusals(result(no_ceiling));
}

std::optional<Found> BlackBoxObjective::of_events(const Events& events) {
  knowledge();  // Learning uses the trial.
  return without_refusals(of_given(events));
}

// The refusals on the way are taken to have changed nothing, and would end a case of squares.
std::optional<Found> BlackBoxObjective::without_refusals(std::optional<Found> found) {
  if (!found || found->invalid || !knowledge().refusals_are_free) return found;
  std::vector<bool> keep(found->sent.events.size(), true);
  for (std::size_t i = 0; i + 1 < keep.size(); ++i) keep[i] = !trial_.steps()[i].refused();
  found->sent.events = kept_events(found->sent.events, keep);
  return found;
}

std::optional<Found> BlackBoxObjective::confirmed(Found found) {
  return found.invalid ? std::move(found) : of_events(found.sent.events);
}

}  // namespace squarecheck
