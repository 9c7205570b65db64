#include "adversaries/search/median_fill.hpp"

#include <algorithm>

namespace squarecheck {
namespace {

constexpr std::size_t random_orders = 15;
constexpr std::size_t most_random_pieces = 1'000'000;

// More than fit.
Events random_order(const Subject& subject, Range sides, Random& random) {
  const Capabilities& capabilities = subject.capabilities;
  const auto side = [&] { return random.between(sides.least, sides.greatest); };
  Events events;
  Area area;
  for (std::size_t i = 0; i < most_random_pieces && area <= subject.whole(); ++i) {
    Size piece = capabilities.like.empty() ? side() : random.pick(capabilities.like);
    if (capabilities.like.empty() && capabilities.rectangles) piece.height = side();
    if (!capabilities.owes_a_place(piece, subject.sheet())) continue;
    events.emplace_back(piece);
    area += piece.area();
  }
  return events;
}

Events up_to(const Events& events, Area area) {
  auto end = events.begin();
  for (Area sent; end != events.end() && sent < area; ++end) sent += end->piece().area();
  return {events.begin(), end};
}

std::optional<Area> area_at_refusal(Trial& trial, std::span<const Event> events, const Stop& stop) {
  trial.start();
  for (std::size_t i = 0; i < events.size() && !trial.over(); ++i) {
    trial.send(events[i]);
    if (i % 256 != 255) continue;
    trial.catch_up();
    if (trial.refused() || (stop && stop())) break;
  }
  trial.finish();
  const std::optional<Margin>& least = trial.outcomes()[general::guarantee].least;
  return least ? std::optional(least->slack + trial.subject().budget().value_or(Area{})) : std::nullopt;
}

// A batch has no first refusal, so this bisects for a start of it that is just too long.
std::optional<Area> area_of_batch(Trial& trial, std::span<const Event> events, const Stop& stop) {
  std::optional<Area> refused;
  for (std::size_t taken = 0, count = events.size(); count > taken && !(stop && stop());
       count = (taken + events.size()) / 2) {
    if (const std::optional<Area> area = area_at_refusal(trial, events.first(count), nullptr)) {
      refused = area;
      events = events.first(count);
    } else {
      taken = count;
    }
    if (events.size() - taken <= events.size() / 200 + 1) return refused;
  }
  return std::nullopt;
}

}  // namespace

std::optional<MedianFill> median_fill(const Subject& subject, std::uint64_t seed, const Stop& stop) {
  const Range sides =
      subject.capabilities.sides.value_or(Range{eps, std::max(eps, subject.sheet().shorter() / 8)});

  Trial trial(subject, subject.catalog()[general::guarantee].bit);
  trial.set_after_refusal(AfterRefusal::stop);
  std::vector<Area> areas;
  Events worst;
  for (std::size_t order = 0; order < random_orders && !(stop && stop()); ++order) {
    Random random(seed, order);
    const Events events = random_order(subject, sides, random);
    const auto area = (subject.online() ? area_at_refusal : area_of_batch)(trial, events, stop);
    if (!area) continue;
    if (areas.empty() || *area < *std::min_element(areas.begin(), areas.end())) worst = up_to(events, *area);
    areas.push_back(*area);
  }
  if (areas.empty()) return std::nullopt;
  std::sort(areas.begin(), areas.end());
  return MedianFill{areas[areas.size() / 2], areas.size(), sides, std::move(worst)};
}

}  // namespace squarecheck
