#include "adversaries/search/simplify.hpp"

#include "adversaries/search/anneal.hpp"
#include "adversaries/search/sheet_limits.hpp"
#include "properties/judge/shrink.hpp"

namespace squarecheck {
namespace {

// Step limits, in events sent. An outside packer takes a hundred times as long over each.
constexpr std::uint64_t built_in_steps = 4'000'000;
constexpr std::uint64_t outside_steps = 400'000;
constexpr std::uint64_t brief_steps = 30'000;
constexpr int misbehaving_runs = 300;  // Each may start a process.

constexpr std::uint64_t restarts = 48;
constexpr std::uint64_t steps_per_restart = 2'000;
constexpr std::size_t longest_search = 128;

TestCase shrink_on_working_sheets(const TestCase& failing, const Subject& subject, const FailureTest& fails,
                                  std::uint64_t steps) {
  try {
    return shrink(failing, for_shrinking(subject, failing), fails, steps);
  } catch (const Abandoned&) {
    return failing;
  }
}

std::optional<TestCase> shorter_failure(const Subject& subject, std::size_t part, std::size_t than,
                                        const FailureTest& fails) {
  const auto objective = Objective::make(subject, {part, group::all, std::min(than - 1, longest_search)});
  for (std::uint64_t restart = 0; restart < restarts; ++restart) {
    Random random(than, restart);
    Start start = objective->cold_start(random, nullptr);
    std::uint64_t steps = steps_per_restart;
    const std::optional<Found> found = anneal(*objective, start, random, steps);
    if (found && found->sent.events.size() < than && fails(found->sent)) return found->sent;
  }
  return std::nullopt;
}

}  // namespace

TestCase simplify(const Subject& subject, std::size_t part, const TestCase& failing,
                  std::optional<Misbehaviour>* met, bool briefly) {
  const Supervisor::Shrinking shrinking(*subject.supervisor);
  Trial trial(subject, subject.part(part).claim->bit);
  int misbehaved = 0;
  const FailureTest fails =
      [&, violates = violation_of(trial, part)](const TestCase& given) -> std::optional<TestCase> {
    try {
      return violates(given);
    } catch (const Misbehaviour& seen) {
      if (met != nullptr && !*met) *met = seen;
      if (seen.kind() == "hang" || ++misbehaved == misbehaving_runs) throw Abandoned{};
      return std::nullopt;
    }
  };
  const std::uint64_t steps = briefly ? brief_steps : subject.kind->outside ? outside_steps : built_in_steps;
  TestCase best = shrink_on_working_sheets(failing, subject, fails, steps);
  if (trial.aims() == nullptr || subject.part(part).left.empty()) return best;
  while (best.events.size() > 1) {
    const std::optional<TestCase> shorter = shorter_failure(subject, part, best.events.size(), fails);
    if (!shorter) break;
    best = shrink(*shorter, subject, fails, steps);
  }
  return best;
}

Misbehaviour simplify(const Subject& subject, const Misbehaviour& seen) {
  if (seen.kind() == "hang") return seen;  // Each try would wait for the whole timeout.

  const Supervisor::Shrinking shrinking(*subject.supervisor);
  Misbehaviour simplest = seen;
  int runs = 0;
  const FailureTest fails = [&](const TestCase& given) -> std::optional<TestCase> {
    if (++runs > misbehaving_runs) throw Abandoned{};
    try {
      Trial trial(subject);  // A new process, on which earlier cases have left no trace.
      trial.keep_readings(Keep::first_violations);
      trial.run(given);
    } catch (const Misbehaviour& again) {
      if (again.kind() == "hang") throw Abandoned{};
      if (again.kind() == seen.kind()) return (simplest = again).sent();
    }
    return std::nullopt;
  };
  shrink_on_working_sheets(seen.sent(), subject, fails, outside_steps);
  return simplest;
}

}  // namespace squarecheck
