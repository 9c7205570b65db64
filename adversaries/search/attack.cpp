#include "adversaries/search/attack.hpp"

#include <algorithm>
#include <memory>
#include <mutex>

#include "adversaries/families/general.hpp"
#include "adversaries/families/numbered.hpp"
#include "adversaries/search/elites.hpp"
#include "adversaries/search/polish.hpp"
#include "properties/support/ordered_pool.hpp"

namespace squarecheck {
namespace {

// A restart sees the elites of earlier rounds only, so its result cannot depend on which thread was quicker.
constexpr std::uint64_t restarts_per_round = 32;
constexpr std::uint64_t most_generated_cases = 256;

// What one unit of work brings back.
struct Harvest {
  std::uint64_t steps = 0;
  std::size_t goal = 0;
  Start start;
  std::optional<Margin> of_start;
  std::optional<Found> best;
};

// A thread's packers. They are kept from round to round, since each may be a process.
struct Bench {
  std::vector<Objective> objectives;
  std::optional<Trial> for_cases;
};

class Search {
 public:
  Search(const Subject& subject, const Attack& plan, const Pacer& pace)
      : subject_(subject),
        plan_(plan),
        pace_(pace),
        parts_(plan.claim->searchable_parts),
        elites_(parts_.size()) {
    const std::shared_ptr<Bench> bench = borrow_bench();
    blind_ = bench->objectives.front().blind();
    length_ = blind_ ? 200 : 10'000;
  }

  AttackProgress run() {
    if (!plan_.to_beat.empty())
      round(1, [&](Bench& bench, std::uint64_t, const Stop&) { return given_case(bench); });
    const std::uint64_t cases = opening_cases(subject_) + std::min(most_generated_cases, plan_.steps / 16);
    round(cases, [&](Bench& bench, std::uint64_t unit, const Stop&) { return numbered_case(bench, unit); });
    if (blind_)
      round(families::general().size(),
            [&](Bench& bench, std::uint64_t unit, const Stop& stop) { return family(bench, unit, stop); });

    const std::uint64_t per_round = blind_ ? restarts_per_round / 2 : restarts_per_round;
    const std::uint64_t restarts = plan_.steps / length_ + (plan_.steps % length_ == 0 ? 0 : 1);
    for (std::uint64_t first = 0; first < restarts && go_on(); first += per_round) {
      const std::vector<Elites> known = elites_;
      round(std::min(per_round, restarts - first), [&](Bench& bench, std::uint64_t unit, const Stop& stop) {
        return restart(bench, known, first + unit, stop);
      });
    }
    finish();
    return progress_;
  }

 private:
  template <class Work>
  void round(std::uint64_t units, Work work) {
    if (!go_on()) return;
    run_units(
        units, work, [&](Harvest& done) { consume(done); }, [&] { return go_on(); });
  }

  // This thread does none of the work, so that the pacer is asked however long a case takes.
  template <class Work>
  void run_units(std::uint64_t units, Work work, const std::function<void(Harvest&)>& take,
                 const std::function<bool()>& keep_going) {
    OrderedPool<Harvest> pool;
    const Stop stop = [&] { return pool.stopping().load(); };
    const auto make_worker = [&] {
      return [&, bench = borrow_bench()](std::uint64_t unit) {
        try {
          return work(*bench, unit, stop);
        } catch (const Abandoned&) {
          return Harvest{};
        }
      };
    };
    pool.run(units, plan_.jobs, make_worker, take, keep_going);
  }

  std::shared_ptr<Bench> borrow_bench() {
    const std::scoped_lock lock(benches_mutex_);
    for (const std::shared_ptr<Bench>& bench : benches_) {
      if (bench.use_count() == 1) return bench;
    }
    auto bench = benches_.emplace_back(std::make_shared<Bench>());
    for (const std::size_t part : parts_)
      bench->objectives.emplace_back(subject_, Goal{part, plan_.groups, longest_case, true});
    return bench;
  }

  Harvest given_case(Bench& bench) const {
    bench.objectives.front().confine({plan_.groups});
    return {.start = {}, .of_start = {}, .best = bench.objectives.front().of_events(plan_.to_beat)};
  }

  // What `verify` would have sent.
  Harvest numbered_case(Bench& bench, std::uint64_t number) const {
    if (!bench.for_cases)
      bench.for_cases.emplace(subject_, plan_.claim->bit | subject_.catalog()[general::geometry].bit);
    Trial& trial = *bench.for_cases;
    play_numbered(trial, plan_.seed, number);
    Harvest result;
    if (trial.fault()) result.best = {{Area{}, subject_.whole()}, trial.sent(trial.fault()->index + 1), true};
    const Outcome* tightest = trial.tightest(*plan_.claim);
    if (result.best || tightest == nullptr) return result;
    while (&trial.outcomes()[parts_[result.goal]] != tightest) ++result.goal;
    Objective& objective = bench.objectives[result.goal];
    objective.confine({plan_.groups});
    result.best = objective.of_events(trial.witness(*tightest).events);
    return result;
  }

  // The best variant of a general family, as a recipe to go on from.
  Harvest family(Bench& bench, std::uint64_t number, const Stop& stop) const {
    Objective& objective = bench.objectives.front();
    const Niche niche{plan_.groups, ~number, group::all, subject_.terms.nearest(eps), longest_case};
    Harvest result;
    objective.confine(niche);
    for (std::size_t k = 0; k < families::general_variants && !stop(); ++k) {
      const Recipe recipe =
          families::general()[number].recipe(subject_.sheet(), subject_.terms, static_cast<std::int64_t>(k));
      std::optional<Found> found =
          objective.of_recipe(recipe, result.of_start ? result.of_start->approximate() : 1);
      if (!found || (result.best && !(*found < *result.best))) continue;
      result.start = {niche, recipe};
      if (found->sent.events.size() < short_case / 4) result.start.niche.most_events = short_case;
      result.of_start = found->margin;
      result.best = std::move(found);
    }
    if (result.best) result.best = confirmed(objective, std::move(*result.best));
    return result;
  }

  Harvest restart(Bench& bench, const std::vector<Elites>& known, std::uint64_t number,
                  const Stop& stop) const {
    Harvest result{std::min(length_, plan_.steps - number * length_), number % parts_.size(), {}, {}, {}};
    Objective& objective = bench.objectives[result.goal];
    Random random(plan_.seed, number);
    const Elites& elites = known[result.goal];
    result.start = elites.empty() || random.one_in(2)
                       ? cold_start(objective, random, stop)
                       : warm_start(objective, elites.pick(random), random, stop);
    const std::optional<Found> annealed = anneal(objective, result.start, random, result.steps, stop);
    if (!annealed) return result;
    result.of_start = annealed->margin;
    // A black box's steps are dear, so only a new result near the best is polished, and that at length.
    std::uint64_t steps = result.steps / 4;
    if (blind_)
      steps = elites.promising(annealed->margin, 0.02 * objective.scale(*annealed)) ? result.steps * 4 : 0;
    result.best = confirmed(objective, polish(objective, *annealed, random, steps, stop));
    if (!blind_ || !objective.about_refusals() || !result.best || !(*result.best < *annealed)) return result;
    // What the polish gained would be dear to find again.
    if (std::optional<Start> polished =
            start_at(result.best->sent.events, result.start.niche, plan_.groups)) {
      result.start = std::move(*polished);
      result.of_start = result.best->margin;
    }
    return result;
  }

  // A black box's refused probes were left out of what was found, on trust.
  std::optional<Found> confirmed(Objective& objective, Found found) const {
    return blind_ && !found.invalid ? objective.of_events(found.sent.events) : std::move(found);
  }

  void consume(Harvest& done) {
    if (settled()) return;
    progress_.steps += done.steps;
    if (done.of_start) elites_[done.goal].offer(done.start, *done.of_start);
    if (!done.best || (progress_.best && !(*done.best < *progress_.best))) return;
    progress_.best = std::move(done.best);
    best_goal_ = done.goal;
  }

  Harvest last_polish(Bench& bench, const Found& best, const Stop& stop) const {
    Objective& objective = bench.objectives[best_goal_];
    objective.confine({plan_.groups});
    Random random(plan_.seed);
    const std::uint64_t steps = 2 * (blind_ ? std::min<std::uint64_t>(plan_.steps, 1'000) : length_);
    return {.start = {},
            .of_start = {},
            .best = confirmed(objective, polish(objective, best, random, steps, stop))};
  }

  void finish() {
    std::optional<Found>& best = progress_.best;
    if (!best || best->invalid || pace() == Pace::stop) return;
    run_units(
        1, [&](Bench& bench, std::uint64_t, const Stop& stop) { return last_polish(bench, *best, stop); },
        [&](Harvest& done) {
          if (done.best && !(*best < *done.best)) best = std::move(done.best);
        },
        [&] { return pace() != Pace::stop; });
  }

  [[nodiscard]] bool settled() const {
    const std::optional<Found>& best = progress_.best;
    return best && (best->invalid || (plan_.first_violation_suffices && best->margin.slack < Area{}));
  }

  [[nodiscard]] Pace pace() const { return pace_ ? pace_(progress_) : Pace::go_on; }
  // The pacer is asked even while the last units wind up, since it is what ends a slow one.
  bool go_on() { return going_ = pace() == Pace::go_on && going_ && !settled(); }

  const Subject& subject_;
  const Attack& plan_;
  const Pacer& pace_;
  std::vector<std::size_t> parts_;  // A goal is an index into these.
  std::vector<Elites> elites_;      // By goal.
  bool blind_ = false;
  std::uint64_t length_ = 0;  // Steps per restart.
  std::mutex benches_mutex_;
  std::vector<std::shared_ptr<Bench>> benches_;
  AttackProgress progress_;
  std::size_t best_goal_ = 0;
  bool going_ = true;
};

}  // namespace

AttackProgress attack(const Subject& subject, const Attack& plan, const Pacer& pace) {
  return Search(subject, plan, pace).run();
}

}  // namespace squarecheck
