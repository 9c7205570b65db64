#include "adversaries/search/objective.hpp"

#include <algorithm>
#include <utility>

namespace squarecheck {
namespace {

// The checker would take most of the time, so an observed packer meets it only with the final result.
ClaimSet claims_for(const Subject& subject, const Goal& goal) {
  const ClaimSet geometry = subject.kind->observer ? 0 : subject.catalog()[general::geometry].bit;
  return subject.part(goal.part).claim->bit | geometry;
}

// The largest piece of about this shape within an area. A sliver stays as thin as it is.
Size largest_like(Size shape, Area most, Size room) {
  if (shape.is_square()) return std::min(floor_sqrt(most), room.shorter());
  const bool tall = shape.height > shape.width;
  const Int128 longer = std::min<Int128>(most.units / shape.shorter().units, room.along(tall).units);
  const Size flat{Length{static_cast<std::int64_t>(longer)}, shape.shorter()};
  return tall ? flat.turned() : flat;
}

}  // namespace

Objective::Objective(const Subject& subject, const Goal& goal)
    : goal_(goal),
      niche_{goal.groups},
      about_refusals_(subject.part(goal.part).about_refusals),
      budget_(subject.budget().value_or(Area{})),
      trial_(subject, claims_for(subject, goal)) {
  confine(niche_);
  trial_.set_after_refusal(after_refusal_in_a_search(subject));
}

void Objective::confine(const Niche& niche) {
  niche_ = niche;
  refusals_.clear();
  trial_.set_menu(niche.refused & goal_.groups);
}

const Knowledge& Objective::knowledge() {
  if (!knowledge_) knowledge_ = learn(trial_);
  return *knowledge_;
}

Vocabulary Objective::vocabulary() {
  Vocabulary words = Vocabulary::of(trial_, niche_.groups);

  if (!blind()) return words;
  words.landmarks = knowledge().landmarks;
  words.openers = knowledge().openers;
  words.fillers = knowledge().fillers;
  words.longest_run = static_cast<std::uint32_t>(niche_.most_events);
  return words;
}

Area Objective::area_under(double ceiling) const {
  if (!about_refusals_) return budget_;
  const Area whole = trial_.subject().whole();
  const double room = std::clamp(ceiling, -1.0, 2.0) * static_cast<double>(whole.units);
  return std::min(budget_ + Area{static_cast<Int128>(room)}, whole * 2);
}

Limits Objective::limits(const Niche& niche, Area area) const {
  // The refusal adds one piece to the sequence.
  const std::size_t events = std::min(goal_.most_events, niche.most_events) - (about_refusals_ ? 1 : 0);
  return {area, events, niche.groups, niche.mediums,
          knowledge_ ? std::span(knowledge_->rooms) : std::span<const Room>()};
}

double Objective::scale(const Found& found) const {
  return blind() && about_refusals_ ? 3 * Margin{area_of(found), found.margin.scale}.approximate() : 1;
}

// Without a toll, recipes gather tiny pieces that change nothing and take time to send.
double Objective::energy(const Found& found) const {
  const double toll = blind() ? 0.001 * scale(found) / static_cast<double>(niche_.most_events) : 0;
  return found.margin.approximate() + toll * static_cast<double>(found.sent.events.size());
}

std::optional<Found> Objective::of_recipe(const Recipe& recipe, double ceiling) {
  events_sent_ = 0;
  if (blind() && about_refusals_) return least_refusal(recipe, area_under(ceiling));
  Player player(trial_, limits(niche_, area_under(ceiling)));
  player.play(recipe);
  // A recipe that stops short of any closing or refusal says nothing, so lean squares carry it on.
  if (about_refusals_ || !trial_.outcomes()[goal_.part].least) player.fill_up();
  return result(ceiling);
}

// Nothing tells what a black box would refuse. But if it takes the largest piece that stays within the area,
// it probably takes every smaller one, so one probe rules most recipes out. The rest are tried again with
// less area, of which they leave enough for the least piece that was refused.
std::optional<Found> Objective::least_refusal(const Recipe& recipe, Area most) {
  const Area usable = std::min(most, trial_.subject().whole());
  Area cut = std::max(Area{1}, usable / 1024);
  // A piece that is refused just beyond the area may be refused within it, once the filler stops sooner.
  Area leeway = can_step_down() ? usable / 80 : Area{};
  Size last = niche_.last;
  std::optional<Area> settled;  // The area of a run that has no more to tell.
  std::optional<Found> best;
  std::vector<Events> tried;
  while (most > last.area()) {
    trial_.set_after_refusal(knowledge().refusals_are_free ? AfterRefusal::go_on
                                                           : after_refusal_in_a_search(trial_.subject()));
    Player(trial_, limits(niche_, most - last.area())).play(recipe);
    const Area before = trial_.area();
    if (settled == before) break;
    Events sent = trial_.steps().size() < 2 * short_case ? trial_.sent().events : Events{};
    if (const auto known = refusals_.find(sent); known != refusals_.end()) {
      if (area_of(known->second) <= most) best = known->second;
      break;
    }
    const bool least_known = probe(last, most + leeway, std::max(eps, trial_.side() / 2048));
    std::optional<Found> found = result();
    if (found && found->invalid) return found;
    if (!found) break;
    const Size refused = found->sent.events.back();
    const bool within = area_of(*found) <= most;
    const bool within_leeway = leeway > Area{} && area_of(*found) == before + refused.area();
    if (!within && !within_leeway) break;
    if (!sent.empty()) tried.push_back(std::move(sent));
    if (least_known || !within) {
      if (refused.area() > last.area()) last = refused;
      settled = before;
    }
    if (within) {
      most = area_of(*found) - std::exchange(cut, cut * 3);
      best = std::move(found);
    } else {
      leeway = {};
    }
  }
  for (Events& events : tried) {
    if (best) refusals_.emplace(std::move(events), *best);
  }
  return best;
}

// Whether falling sizes can find the least refused piece in one run.
bool Objective::can_step_down() {
  return knowledge().refusals_are_free && trial_.subject().terms.like.empty();
}

// Sends the largest piece like `least` that keeps the area within `most`, and while they are refused, ever
// smaller ones. Whether one was taken after another was refused, so that the least refused size is about
// known.
bool Objective::probe(Size least, Area most, Length stride) {
  const Subject& subject = trial_.subject();
  if (subject.wide()) trial_.catch_up();
  const Area room = most - trial_.area();
  Size piece =
      subject.terms.nearest(largest_like(least, std::max(room, Area{}), subject.terms.room(trial_.sheet())));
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

std::optional<Found> Objective::of_events(const Events& events) {
  events_sent_ = 0;
  trial_.set_after_refusal(after_refusal_in_a_search(trial_.subject()));
  const std::size_t most_events =
      blind() ? goal_.most_events : std::min(goal_.most_events, std::max(short_case, events.size()));
  Player(trial_, {area_under(no_ceiling), most_events, goal_.groups}).replay(events);
  return result();
}

std::optional<Found> Objective::of_events(const Events& events, const Found& to_beat) {
  if (!blind() || !about_refusals_ || events.empty() || events.back().frees()) return of_events(events);
  const Size last = events.back();
  if (last.shorter() < eps || !can_step_down()) return of_events(events);
  events_sent_ = 0;
  trial_.set_after_refusal(AfterRefusal::go_on);
  Player(trial_, {area_of(to_beat), goal_.most_events, goal_.groups})
      .replay(std::span(events).first(events.size() - 1));
  probe(last.is_square()
            ? Size(eps)
            : Size{std::min(last.width, last.shorter() + eps), std::min(last.height, last.shorter() + eps)},
        area_of(to_beat), eps);
  return result();
}

std::optional<Found> Objective::result(double ceiling) {
  if (trial_.steps().empty()) return std::nullopt;
  trial_.finish();
  events_sent_ += trial_.steps().size();
  const Outcome& outcome = trial_.outcomes()[goal_.part];
  std::optional<Found> found;
  if (outcome.least && outcome.least->approximate() <= ceiling)
    found = {*outcome.least, trial_.witness(outcome)};
  if (trial_.fault())
    found = {{Area{}, trial_.subject().whole()}, trial_.sent(trial_.fault()->index + 1), true};
  if (!found || !blind() || !knowledge_ || !knowledge_->refusals_are_free) return found;
  // The refusals on the way changed nothing, and would end a narrow case.
  std::vector<bool> keep(found->sent.events.size(), true);
  for (std::size_t i = 0; i + 1 < keep.size(); ++i) keep[i] = !trial_.steps()[i].refused();
  found->sent.events = kept_events(found->sent.events, keep);
  return found;
}

}  // namespace squarecheck
