#include "adversaries/search/attack.hpp"

#include <algorithm>
#include <deque>
#include <memory>
#include <mutex>

#include "adversaries/families/general.hpp"
#include "adversaries/families/numbered.hpp"
#include "adversaries/search/elites.hpp"
#include "adversaries/search/polish.hpp"
#include "engine/base/ordered_pool.hpp"

namespace squarecheck {
namespace {

// A result is promising if it is within this many worthwhile changes of the best.
constexpr double promising_reach = 0.02;
constexpr std::uint64_t most_generated_cases = 256;

// What one unit of work brings back.
struct Contribution {
  std::uint64_t steps = 0;
  std::size_t goal = 0;
  Start start;
  std::optional<Margin> of_start;
  std::optional<Found> best;
};

// A thread's packers. They are kept from round to round, since each may be a process.
struct Workspace {
  std::vector<std::unique_ptr<Objective>> objectives;
  std::optional<Trial> for_cases;
};

class Search {
 public:
  Search(const Subject& subject, const Attack& plan, const PaceControl& pace)
      : subject_(subject),
        plan_(plan),
        pace_(pace),
        parts_(plan.claim->searchable_parts),
        elites_(parts_.size()),
        tuning_(borrow_workspace()->objectives.front()->tuning()) {}

  AttackProgress run() {
    if (!plan_.to_beat.empty())
      round(1, [&](Workspace& workspace, std::uint64_t, const Stop&) { return given_case(workspace); });
    const std::uint64_t cases = opening_cases(subject_) + std::min(most_generated_cases, plan_.steps / 16);
    round(cases, [&](Workspace& workspace, std::uint64_t unit, const Stop&) {
      return numbered_case(workspace, unit);
    });
    if (tuning_.starts_from_families)
      round(families::general().size(), [&](Workspace& workspace, std::uint64_t unit, const Stop& stop) {
        return family(workspace, unit, stop);
      });

    // A restart sees the elites of earlier rounds only, so its result cannot depend on which thread was
    // quicker.
    const std::uint64_t per_round = tuning_.restarts_per_round;
    const std::uint64_t restarts =
        plan_.steps / tuning_.steps_per_restart + (plan_.steps % tuning_.steps_per_restart == 0 ? 0 : 1);
    for (std::uint64_t first = 0; first < restarts && go_on(); first += per_round) {
      const std::vector<Elites> known = elites_;
      round(std::min(per_round, restarts - first),
            [&](Workspace& workspace, std::uint64_t unit, const Stop& stop) {
              return restart(workspace, known, first + unit, stop);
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
        units, work, [&](Contribution& done) { consume(done); }, [&] { return go_on(); });
  }

  // This thread does none of the work, so that the caller is asked however long a case takes.
  template <class Work>
  void run_units(std::uint64_t units, Work work, const std::function<void(Contribution&)>& take,
                 const std::function<bool()>& keep_going) {
    OrderedPool<Contribution> pool;
    const Stop stop = [&] { return pool.stopping().load(); };
    const auto make_worker = [&] {
      return [&, workspace = borrow_workspace()](std::uint64_t unit) {
        try {
          return work(*workspace, unit, stop);
        } catch (const Abandoned&) {
          return Contribution{};
        }
      };
    };
    pool.run(units, plan_.jobs, make_worker, take, keep_going);
  }

  // It goes back among the idle ones when its last user is done.
  std::shared_ptr<Workspace> borrow_workspace() {
    const std::scoped_lock lock(workspaces_mutex_);
    if (idle_.empty()) {
      idle_.push_back(&workspaces_.emplace_back());
      for (const std::size_t part : parts_)
        idle_.back()->objectives.push_back(
            Objective::make(subject_, {part, plan_.groups, longest_case, true}));
    }
    Workspace* workspace = idle_.back();
    idle_.pop_back();
    return {workspace, [this](Workspace* done) {
              const std::scoped_lock returning(workspaces_mutex_);
              idle_.push_back(done);
            }};
  }

  Contribution given_case(Workspace& workspace) const {
    workspace.objectives.front()->confine({plan_.groups});
    return {.start = {}, .of_start = {}, .best = workspace.objectives.front()->of_given(plan_.to_beat)};
  }

  // What `verify` would have sent.
  Contribution numbered_case(Workspace& workspace, std::uint64_t number) const {
    if (!workspace.for_cases)
      workspace.for_cases.emplace(subject_, plan_.claim->bit | subject_.catalog()[general::geometry].bit);
    Trial& trial = *workspace.for_cases;
    play_numbered(trial, plan_.seed, number);
    Contribution result;
    if (trial.fault())
      result.best = {{Area{}, subject_.whole()}, trial.sent(trial.fault()->stay.from + 1), true};
    const Outcome* tightest = trial.tightest(*plan_.claim);
    if (result.best || tightest == nullptr) return result;
    while (&trial.outcomes()[parts_[result.goal]] != tightest) ++result.goal;
    Objective& objective = *workspace.objectives[result.goal];
    objective.confine({plan_.groups});
    result.best = objective.of_given(trial.witness(*tightest).events);
    return result;
  }

  // The best variant of a general family, as a recipe to go on from.
  Contribution family(Workspace& workspace, std::uint64_t number, const Stop& stop) const {
    Objective& objective = *workspace.objectives.front();
    const Niche niche{plan_.groups, ~number, group::all, subject_.capabilities.nearest(eps), longest_case};
    Contribution result;
    objective.confine(niche);
    for (std::size_t k = 0; k < families::general_variants && !stop(); ++k) {
      const Recipe recipe = families::general()[number].recipe(subject_.sheet(), subject_.capabilities,
                                                               static_cast<std::int64_t>(k));
      std::optional<Found> found =
          objective.of_recipe(recipe, result.of_start ? result.of_start->approximate() : 1);
      if (!found || (result.best && !(*found < *result.best))) continue;
      result.start = {niche, recipe};
      if (found->sent.events.size() < short_case / 4) result.start.niche.most_events = short_case;
      result.of_start = found->margin;
      result.best = std::move(found);
    }
    if (result.best) result.best = objective.confirmed(std::move(*result.best));
    return result;
  }

  Contribution restart(Workspace& workspace, const std::vector<Elites>& known, std::uint64_t number,
                       const Stop& stop) const {
    Contribution result{std::min(tuning_.steps_per_restart, plan_.steps - number * tuning_.steps_per_restart),
                        number % parts_.size(),
                        {},
                        {},
                        {}};
    Objective& objective = *workspace.objectives[result.goal];
    Random random(plan_.seed, number);
    const Elites& elites = known[result.goal];
    result.start = elites.empty() || random.one_in(2)
                       ? objective.cold_start(random, stop)
                       : objective.warm_start(elites.pick(random), random, stop);
    const std::optional<Found> annealed = anneal(objective, result.start, random, result.steps, stop);
    if (!annealed) return result;
    result.of_start = annealed->margin;
    const std::uint64_t steps = objective.polishing_steps(
        result.steps, elites.promising(annealed->margin, promising_reach * objective.scale(*annealed)));
    result.best = objective.confirmed(polish(objective, *annealed, random, steps, stop));
    if (!result.best || !(*result.best < *annealed)) return result;
    if (std::optional<Start> polished = objective.start_at(result.best->sent.events, result.start.niche)) {
      result.start = std::move(*polished);
      result.of_start = result.best->margin;
    }
    return result;
  }

  void consume(Contribution& done) {
    if (settled()) return;
    progress_.steps += done.steps;
    if (done.of_start) elites_[done.goal].offer(done.start, *done.of_start);
    if (!done.best || (progress_.best && !(*done.best < *progress_.best))) return;
    progress_.best = std::move(done.best);
    best_goal_ = done.goal;
  }

  Contribution last_polish(Workspace& workspace, const Found& best, const Stop& stop) const {
    Objective& objective = *workspace.objectives[best_goal_];
    objective.confine({plan_.groups});
    Random random(plan_.seed);
    const std::uint64_t steps = std::min(tuning_.last_steps, 2 * plan_.steps);
    return {.start = {},
            .of_start = {},
            .best = objective.confirmed(polish(objective, best, random, steps, stop))};
  }

  void finish() {
    std::optional<Found>& best = progress_.best;
    if (!best || best->invalid || pace() == Pace::stop) return;
    run_units(
        1,
        [&](Workspace& workspace, std::uint64_t, const Stop& stop) {
          return last_polish(workspace, *best, stop);
        },
        [&](Contribution& done) {
          if (done.best && !(*best < *done.best)) best = std::move(done.best);
        },
        [&] { return pace() != Pace::stop; });
  }

  [[nodiscard]] bool settled() const {
    const std::optional<Found>& best = progress_.best;
    return best && (best->invalid || (plan_.first_violation_suffices && best->margin.slack < Area{}));
  }

  Pace pace() {
    const Pace wanted = pace_ ? pace_(progress_) : Pace::go_on;
    if (wanted == Pace::stop) stopping_.begin();
    return wanted;
  }
  // The caller is asked even while the last units wind up, since it is what ends a slow one.
  bool go_on() { return going_ = pace() == Pace::go_on && going_ && !settled(); }

  const Subject& subject_;
  const Attack& plan_;
  const PaceControl& pace_;
  std::vector<std::size_t> parts_;  // A goal is an index into these.
  std::vector<Elites> elites_;      // By goal.
  std::mutex workspaces_mutex_;
  std::deque<Workspace> workspaces_;
  std::vector<Workspace*> idle_;
  const Tuning& tuning_;
  Supervisor::Stopping stopping_{*subject_.supervisor};
  AttackProgress progress_;
  std::size_t best_goal_ = 0;
  bool going_ = true;
};

}  // namespace

AttackProgress attack(const Subject& subject, const Attack& plan, const PaceControl& pace) {
  return Search(subject, plan, pace).run();
}

}  // namespace squarecheck
