#include "adversaries/compare/fills.hpp"

#include "adversaries/soak/lifetime.hpp"
#include "adversaries/soak/soak.hpp"
#include "engine/base/ordered_pool.hpp"

namespace squarecheck {
namespace {

constexpr std::uint64_t least_runs = 4;
constexpr std::uint64_t first_runs = 32;
constexpr std::size_t most_on_a_sheet = 1'000'000;

bool ends_at_a_refusal(const WorkloadPlan& plan) {
  return plan.kind == WorkloadPlan::fill || plan.kind == WorkloadPlan::crowd;
}

// The first half lets the packer settle, and is not measured.
std::uint64_t events_of_a_run(const Subject& subject, const WorkloadPlan& plan) {
  const std::uint64_t pieces = Workload(subject, plan).pieces_on_a_sheet();
  if (plan.events) return std::max<std::uint64_t>(4 * plan.events->size(), 20'000);
  return ends_at_a_refusal(plan) ? pieces : 12 * pieces + 100;
}

struct Measured {
  std::optional<double> fill;
  std::optional<std::chrono::nanoseconds> time;
};

// Thrown when a packer's life ends in a fault or a misbehaviour.
struct Ended {
  std::size_t side;
  WorkloadPlan plan;
  std::uint64_t events;
  std::string what;
  std::optional<TestCase> sent{};  // If the case is at hand.
};

// One packer, for one thread.
class Measurer {
 public:
  Measurer(const Subject& subject, std::size_t side) : subject_(subject), side_(side) {}

  Measured run(const WorkloadPlan& plan) {
    return ends_at_a_refusal(plan) ? as_side(side_, [&] { return fill_one_sheet(plan); }) : live(plan);
  }

 private:
  template <class Work>
  static Measured timed(const auto& packer, Work work) {
    const std::optional<Usage> before = packer.usage();
    const std::optional<double> fill = work();
    const std::optional<Usage> after = packer.usage();
    return {fill, before && after && after->time >= before->time ? std::optional(after->time - before->time)
                                                                 : std::nullopt};
  }

  Measured live(const WorkloadPlan& plan) {
    if (!lifetime_) lifetime_.emplace(subject_);
    const std::uint64_t events = events_of_a_run(subject_, plan);
    const std::uint64_t age = lifetime_->events();
    try {
      Window window;
      lifetime_->begin(plan);
      lifetime_->live(window, 1);  // The process has started once it answers.
      const Measured measured = timed(*lifetime_, [&] {
        lifetime_->live(window, events / 2);
        lifetime_->live(window = {}, events / 2);
        return window.fill();
      });
      lifetime_->judge();
      if (lifetime_->fault().empty()) return measured;
    } catch (const Misbehaviour& seen) {
      throw Ended{side_, plan, lifetime_->events() - age + 1, seen.what()};
    }
    throw Ended{side_, plan, lifetime_->events() - age + 1, lifetime_->fault()};
  }

  // No piece depends on an answer, so a trial can send them ahead.
  Measured fill_one_sheet(const WorkloadPlan& plan) {
    if (!trial_) {
      trial_.emplace(subject_, subject_.catalog()[general::geometry].bit)
          .set_after_refusal(subject_.online() ? AfterRefusal::stop : AfterRefusal::go_on);
      trial_->run(Events{subject_.capabilities.nearest(eps)});  // The process has started once it answers.
    }
    const Workload workload(subject_, plan);
    Random random(plan.seed, 1);
    Events pieces;
    std::vector<Area> areas{{}};
    while (areas.back() <= subject_.whole() && pieces.size() < most_on_a_sheet)
      areas.push_back(areas.back() + pieces.emplace_back(workload.any_piece(random)).piece().area());
    return timed(*trial_, [&] {
      const std::size_t taken = subject_.online() ? taken_of(pieces) : taken_as_a_batch(pieces);
      return taken < pieces.size() ? std::optional(static_cast<double>(areas[taken].units) /
                                                   static_cast<double>(subject_.whole().units))
                                   : std::nullopt;
    });
  }

  // How many come before the first that is turned away.
  std::size_t taken_of(std::span<const Event> pieces) {
    trial_->start(subject_.sheet(), false);
    for (std::size_t i = 0; i < pieces.size() && !trial_->over(); ++i) {
      trial_->send(pieces[i]);
      if (i % (pieces.size() / 8 + 16) == 0) trial_->catch_up();
    }
    trial_->finish();
    if (trial_->fault()) throw Ended{side_, {}, 0, {}, trial_->sent()};
    const std::vector<Step>& steps = trial_->steps();
    std::size_t taken = 0;
    while (taken < steps.size() && !steps[taken].turned_away() &&
           trial_->occupancy().before(taken + 1).sheet == subject_.sheet())
      ++taken;
    return taken;
  }

  // A batch has no first refusal, so this looks for a start that it takes whole, and with one more piece does
  // not.
  std::size_t taken_as_a_batch(std::span<const Event> pieces) {
    std::size_t taken = 0;
    for (std::size_t refused = pieces.size(); refused > taken + 1;) {
      const std::size_t count = (taken + refused) / 2;
      (taken_of(pieces.first(count)) == count ? taken : refused) = count;
    }
    return taken;
  }

  const Subject& subject_;
  std::size_t side_;
  std::optional<Lifetime> lifetime_;
  std::optional<Trial> trial_;
};

using BothMeasured = std::array<Measured, 2>;

// The runs of one workload so far.
class Series {
 public:
  Series(const Subject& subject, const WorkloadPlan& workload, const FillPlan& plan)
      : workload_(workload), plan_(plan), compared{WorkloadPlan::names.at(workload.kind)} {
    // Pieces that are sent ahead take a fraction of the time.
    const bool is_cheap = workload.kind == WorkloadPlan::fill && subject.online();
    const std::uint64_t affordable =
        std::max(plan.events * (is_cheap ? 4 : 1) / events_of_a_run(subject, workload), least_runs);
    most_ = plan.runs.value_or(workload.events ? least_runs : affordable);
    wanted_ = std::min({first_runs, affordable, most_});
  }

  [[nodiscard]] std::uint64_t runs_due() const {
    const bool settled = compared.verdict != FillsCompared::undecided ||
                         (plan_.until_no_worse && compared.difference.low >= -plan_.margin);
    return settled ? 0 : wanted_ - done_;
  }
  [[nodiscard]] WorkloadPlan plan_of(std::uint64_t due) const {
    return {workload_.kind, Random(workload_.seed, done_ + due).next(), workload_.events};
  }

  void look_at(std::span<const BothMeasured> runs) {
    for (const auto& [newer, other] : runs) {
      if (newer.time && other.time) times_ = {times_[0] + *newer.time, times_[1] + *other.time};
      if (!newer.fill || !other.fill) continue;
      differences_.push_back(*newer.fill - *other.fill);
      sums_ = {sums_[0] + *newer.fill, sums_[1] + *other.fill};
    }
    done_ += runs.size();
    wanted_ = std::min(2 * done_, most_);
    const auto count = static_cast<double>(compared.runs = differences_.size());
    if (count > 0) compared.fills = {sums_[0] / count, sums_[1] / count};
    if (times_[1].count() > 0)
      compared.time_ratio = static_cast<double>(times_[0].count()) / static_cast<double>(times_[1].count());
    const auto& [mean, low, high] = compared.difference =
        interval_of(differences_, ++looks_, plan_.workloads.size());
    if (high < -plan_.margin) compared.verdict = FillsCompared::worse;
    if (low > plan_.margin) compared.verdict = FillsCompared::better;
    if (low >= -plan_.margin && high <= plan_.margin) compared.verdict = FillsCompared::same;
  }

 private:
  const WorkloadPlan& workload_;
  const FillPlan& plan_;
  std::uint64_t most_;
  std::uint64_t wanted_;
  std::uint64_t done_ = 0;
  std::uint64_t looks_ = 0;
  std::vector<double> differences_;
  std::array<double, 2> sums_{};
  std::array<std::chrono::nanoseconds, 2> times_{};

 public:
  FillsCompared compared;
};

void run_due(const Pair& sides, Series& series, unsigned jobs, const GoOn& go_on) {
  std::vector<BothMeasured> runs;
  const auto make_worker = [&] {
    const auto measurers = std::make_shared<std::deque<Measurer>>();
    for (std::size_t side = 0; side < 2; ++side) measurers->emplace_back(sides.at(side).subject, side);
    // They take turns in going first, so that noise falls on both.
    return [&, measurers](std::uint64_t due) {
      BothMeasured both;
      for (const std::size_t side : {due % 2, 1 - due % 2})
        both.at(side) = measurers->at(side).run(series.plan_of(due));
      return both;
    };
  };
  try {
    OrderedPool<BothMeasured>().run(
        series.runs_due(), jobs, make_worker, [&](const BothMeasured& both) { runs.push_back(both); }, go_on);
  } catch (const Abandoned&) {
    // The runs so far count.
  }
  if (!runs.empty()) series.look_at(runs);
}

}  // namespace

std::vector<WorkloadPlan> usual_workloads(const Subject& subject, std::uint64_t seed) {
  std::vector<WorkloadPlan> all{workload_for(subject, "fill", seed)};
  if (subject.capabilities.free)
    all.insert(all.end(), {workload_for(subject, "cache", seed), workload_for(subject, "churn", seed)});
  if (subject.online()) all.push_back(workload_for(subject, "crowd", seed));
  return all;
}

std::vector<FillsCompared> compare_fills(Pair& sides, const FillPlan& plan, const GoOn& go_on) {
  std::vector<Series> all;
  all.reserve(plan.workloads.size());
  for (const WorkloadPlan& workload : plan.workloads) all.emplace_back(sides[0].subject, workload, plan);
  try {
    entering_misbehaviour(sides, [&] {
      for (bool any_due = true; std::exchange(any_due, false);) {
        for (Series& series : all) {
          if (series.runs_due() == 0 || either_is_broken(sides) || !go_on()) continue;
          run_due(sides, series, plan.jobs, go_on);
          any_due = true;
        }
      }
    });
  } catch (const Ended& ended) {
    RunResult& run = sides.at(ended.side);
    if (ended.sent) run.tally.parts[general::geometry].first_violation = {0, *ended.sent};
    if (!ended.sent) find_case(run, ended.plan, ended.events);
    if (!run.status().failed)
      run.cut_short = concat("a packer failed under the workload ", WorkloadPlan::names.at(ended.plan.kind),
                             ", but no case repeats that: ", ended.what);
  }
  std::vector<FillsCompared> compared;
  compared.reserve(all.size());
  for (const Series& series : all) compared.push_back(series.compared);
  return compared;
}

Status no_worse(std::span<const FillsCompared> workloads, double margin) {
  Status status;
  for (const FillsCompared& one : workloads) {
    status.failed = status.failed || one.verdict == FillsCompared::worse;
    if (one.difference.low < -margin && status.undecided.empty())
      status.undecided =
          concat("the new packer may yet be worse under the workload ", one.name, "; more runs would tell");
  }
  return status;
}

}  // namespace squarecheck
