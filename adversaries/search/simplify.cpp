#include "adversaries/search/simplify.hpp"

#include "adversaries/search/anneal.hpp"
#include "properties/judge/shrink.hpp"

namespace squarecheck {
namespace {

// Step limits, in squares sent. An outside packer takes about a thousand times as long over each.
constexpr std::uint64_t built_in_steps = 4'000'000;
constexpr std::uint64_t outside_steps = 100'000;
constexpr int misbehaving_runs = 300;  // Each may start a process.

constexpr std::uint64_t restarts = 48;
constexpr std::uint64_t steps_per_restart = 2'000;
constexpr std::size_t longest_search = 128;

std::optional<Sides> shorter_failure(const Subject& subject, std::size_t part, std::size_t than,
                                     const FailureTest& fails) {
  Objective objective(subject, {part, group::all, std::min(than - 1, longest_search)});
  for (std::uint64_t restart = 0; restart < restarts; ++restart) {
    Random random(than, restart);
    Start start = cold_start(objective, random);
    const std::optional<Found> found = anneal(objective, start, random, steps_per_restart);
    if (found && found->sides.size() < than && fails(found->sides)) return found->sides;
  }
  return std::nullopt;
}

}  // namespace

Sides simplify(const Subject& subject, std::size_t part, const Sides& failing) {
  Trial trial(subject, all_parts()[part].claim->bit);
  const FailureTest fails = violation_of(trial, part);
  const std::uint64_t steps = subject.packer == outside_name ? outside_steps : built_in_steps;
  Sides best = shrink(failing, subject.units, fails, steps);
  if (!subject.is_brubach() || all_parts()[part].left.empty()) return best;
  while (best.size() > 1) {
    const std::optional<Sides> shorter = shorter_failure(subject, part, best.size(), fails);
    if (!shorter) break;
    best = shrink(*shorter, subject.units, fails, steps);
  }
  return best;
}

Misbehaviour simplify(const Subject& subject, const Misbehaviour& seen) {
  if (seen.kind() == "hang") return seen;  // Each try would wait for the whole timeout.
  Misbehaviour simplest = seen;
  int runs = 0;
  const FailureTest fails = [&](const Sides& sides) -> std::optional<std::size_t> {
    try {
      if (++runs <= misbehaving_runs) Trial(subject).run(sides);
    } catch (const Misbehaviour& again) {
      if (again.kind() == "hang") runs = misbehaving_runs;
      if (again.kind() != seen.kind()) return std::nullopt;
      simplest = again;
      return again.sides().size();
    }
    return std::nullopt;
  };
  shrink(seen.sides(), subject.units, fails, outside_steps);
  return simplest;
}

}  // namespace squarecheck
