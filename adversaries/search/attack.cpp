#include "adversaries/search/attack.hpp"

#include <algorithm>
#include <memory>

#include "adversaries/ordered_pool.hpp"
#include "adversaries/search/anneal.hpp"
#include "adversaries/search/polish.hpp"

namespace squarecheck {
namespace {

struct Restart {
  std::uint64_t steps = 0;
  std::size_t part = 0;
  std::optional<Found> found;
};

// A step costs many round trips where the packer is not Brubach's.
std::uint64_t restart_steps(const Subject& subject) { return subject.is_brubach() ? 20'000 : 2'000; }

}  // namespace

std::vector<std::size_t> searchable_parts(const Claim& claim) {
  std::vector<std::size_t> parts;
  std::copy_if(claim.parts.begin(), claim.parts.end(), std::back_inserter(parts),
               [](std::size_t part) { return !all_parts()[part].left.empty(); });
  return parts;
}

AttackProgress attack(const Subject& subject, const Attack& plan,
                      const std::function<bool(const AttackProgress&)>& keep_going) {
  const std::vector<std::size_t> parts = searchable_parts(*plan.claim);
  const std::uint64_t length = restart_steps(subject);
  OrderedPool<Restart> pool;

  const auto make_worker = [&] {
    auto objectives = std::make_shared<std::vector<Objective>>();
    for (const std::size_t part : parts) objectives->emplace_back(subject, Goal{part, plan.groups});
    return [&, objectives](std::uint64_t number) {
      Objective& objective = (*objectives)[number % parts.size()];
      Random random(plan.seed, number);
      Restart restart{std::min(length, plan.steps - number * length), objective.goal().part, {}};
      restart.found = anneal(objective, random, restart.steps, &pool.stopping());
      if (restart.found && !pool.stopping())
        restart.found = polish(objective, *restart.found, restart.steps / 4);
      return restart;
    };
  };

  AttackProgress progress;
  std::size_t best_part = 0;
  const auto settled = [&] {
    return progress.best && (progress.best->invalid ||
                             (plan.first_violation_suffices && progress.best->margin.slack < Area{}));
  };
  const auto consume = [&](Restart& restart) {
    if (settled()) return;
    progress.steps += restart.steps;
    if (!restart.found || (progress.best && !(*restart.found < *progress.best))) return;
    progress.best = std::move(restart.found);
    best_part = restart.part;
  };
  const std::uint64_t restarts = plan.steps / length + (plan.steps % length == 0 ? 0 : 1);
  pool.run(restarts, plan.jobs, make_worker, consume, [&] { return keep_going(progress) && !settled(); });

  if (progress.best) {
    Objective objective(subject, {best_part, plan.groups});
    progress.best = polish(objective, *progress.best, length * 2);
  }
  return progress;
}

}  // namespace squarecheck
