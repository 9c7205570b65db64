#include "adversaries/search/attack.hpp"

#include <algorithm>
#include <memory>

#include "adversaries/search/elites.hpp"
#include "adversaries/search/polish.hpp"
#include "properties/ordered_pool.hpp"

namespace squarecheck {
namespace {

// A restart sees the elites of earlier rounds only, so its result cannot depend on which thread was quicker.
constexpr std::uint64_t restarts_per_round = 32;

struct Restart {
  std::uint64_t steps = 0;
  std::size_t goal = 0;
  Start start;
  std::optional<Found> annealed;
  std::optional<Found> polished;
};

class Search {
 public:
  Search(const Subject& subject, const Attack& plan)
      : subject_(subject),
        plan_(plan),
        parts_(searchable_parts(*plan.claim)),
        // Without a ledger a step takes several runs of the packer.
        length_(subject.is_brubach() ? 10'000 : 2'000),
        elites_(parts_.size()) {}

  AttackProgress run(const std::function<bool(const AttackProgress&)>& keep_going) {
    const std::uint64_t restarts = plan_.steps / length_ + (plan_.steps % length_ == 0 ? 0 : 1);
    bool go_on = true;
    for (std::uint64_t first = 0; first < restarts && go_on; first += restarts_per_round) {
      const std::vector<Elites> known = elites_;
      OrderedPool<Restart> pool;
      const auto make_worker = [&] {
        return [&, objectives = make_objectives()](std::uint64_t unit) {
          return restart(*objectives, known, first + unit, pool.stopping());
        };
      };
      pool.run(
          std::min(restarts_per_round, restarts - first), plan_.jobs, make_worker,
          [&](Restart& done) { consume(done); }, [&] { return go_on = keep_going(progress_) && !settled(); });
      go_on = go_on && keep_going(progress_) && !settled();
    }
    if (progress_.best) progress_.best = finish(*progress_.best, keep_going);
    return progress_;
  }

 private:
  // A search that is ended early gets a moment more for this: a slow packer could make it take minutes.
  Found finish(const Found& best, const std::function<bool(const AttackProgress&)>& keep_going) const {
    using std::chrono::steady_clock;
    std::optional<steady_clock::time_point> deadline;
    const auto stop = [&] {
      if (!deadline && !keep_going(progress_)) deadline = steady_clock::now() + std::chrono::seconds(1);
      return deadline && steady_clock::now() > *deadline;
    };
    Objective objective(subject_, {parts_[best_goal_], plan_.groups});
    Random random(plan_.seed);
    const std::uint64_t steps = subject_.packer == outside_name ? std::min(length_, plan_.steps) : length_;
    return polish(objective, best, random, steps * 2, stop);
  }

  [[nodiscard]] std::shared_ptr<std::vector<Objective>> make_objectives() const {
    auto objectives = std::make_shared<std::vector<Objective>>();
    for (const std::size_t part : parts_) objectives->emplace_back(subject_, Goal{part, plan_.groups});
    return objectives;
  }

  Restart restart(std::vector<Objective>& objectives, const std::vector<Elites>& known, std::uint64_t number,
                  const std::atomic<bool>& stopping) const {
    Restart result{std::min(length_, plan_.steps - number * length_), number % parts_.size(), {}, {}, {}};
    Objective& objective = objectives[result.goal];
    Random random(plan_.seed, number);
    const bool cold = known[result.goal].empty() || random.one_in(2);
    result.start = cold ? cold_start(objective, random) : known[result.goal].pick(random);
    result.annealed = anneal(objective, result.start, random, result.steps, &stopping);
    if (result.annealed)
      result.polished =
          polish(objective, *result.annealed, random, result.steps / 4, [&] { return stopping.load(); });
    return result;
  }

  void consume(Restart& done) {
    if (settled()) return;
    progress_.steps += done.steps;
    if (!done.annealed || !done.polished) return;
    elites_[done.goal].offer(done.start, done.annealed->margin);
    if (progress_.best && !(*done.polished < *progress_.best)) return;
    progress_.best = std::move(done.polished);
    best_goal_ = done.goal;
  }

  [[nodiscard]] bool settled() const {
    const std::optional<Found>& best = progress_.best;
    return best && (best->invalid || (plan_.first_violation_suffices && best->margin.slack < Area{}));
  }

  const Subject& subject_;
  const Attack& plan_;
  std::vector<std::size_t> parts_;  // A goal is an index into these.
  std::uint64_t length_;            // Steps per restart.
  std::vector<Elites> elites_;      // By goal.
  AttackProgress progress_;
  std::size_t best_goal_ = 0;
};

}  // namespace

std::vector<std::size_t> searchable_parts(const Claim& claim) {
  std::vector<std::size_t> parts;
  std::copy_if(claim.parts.begin(), claim.parts.end(), std::back_inserter(parts),
               [](std::size_t part) { return !all_parts()[part].left.empty(); });
  return parts;
}

AttackProgress attack(const Subject& subject, const Attack& plan,
                      const std::function<bool(const AttackProgress&)>& keep_going) {
  return Search(subject, plan).run(keep_going);
}

}  // namespace squarecheck
