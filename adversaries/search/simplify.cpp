#include "adversaries/search/simplify.hpp"

#include <map>

#include "adversaries/search/anneal.hpp"
#include "adversaries/search/sheet_limits.hpp"
#include "adversaries/shrink/shrink.hpp"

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

// A long history gets some dozens of tries.
std::uint64_t shrinking_steps(const TestCase& failing) {
  return std::clamp<std::uint64_t>(failing.events.size() * 40, outside_steps, 12'000'000);
}

TestCase simplify(const Subject& subject, std::size_t part, const TestCase& failing, const ShrinkHooks& hooks,
                  bool briefly) {
  const Supervisor::Shrinking shrinking(*subject.supervisor);
  Trial trial(subject, subject.part(part).claim->bit);
  if (hooks.on_violation) trial.keep_judgements(Keep::first_violations);
  int misbehaved = 0;
  std::size_t length = failing.events.size();
  const FailureTest fails =
      [&, violates = violation_of(trial, part)](const TestCase& given) -> std::optional<TestCase> {
    hooks.on_try(length);
    try {
      std::optional<TestCase> found = violates(given);
      if (found) length = found->events.size();
      if (found && hooks.on_violation) hooks.on_violation(trial);
      return found;
    } catch (const Misbehaviour& seen) {
      hooks.on_misbehaviour(seen);
      if (seen.kind == Misbehaviour::hang || ++misbehaved == misbehaving_runs) throw Abandoned{};
      return std::nullopt;
    }
  };
  const std::uint64_t steps = briefly           ? brief_steps
                              : subject.outside ? shrinking_steps(failing)
                                                : built_in_steps;
  TestCase best = failing;
  try {
    if (hooks.on_violation) fails(failing);
    best = shrink(failing, for_shrinking(subject, failing), fails, steps);
    while (trial.aims() != nullptr && !subject.part(part).left.empty() && best.events.size() > 1) {
      const std::optional<TestCase> shorter = shorter_failure(subject, part, best.events.size(), fails);
      if (!shorter) break;
      best = shrink(*shorter, subject, fails, steps);
    }
  } catch (const Abandoned&) {
    // The simplest so far stands.
  }
  return best;
}

Misbehaviour simplify(const Subject& subject, const Misbehaviour& seen, const ShrinkHooks& hooks) {
  // Each try of a hang would wait for the whole timeout.
  if (seen.kind == Misbehaviour::hang || !seen.conversation.empty()) return seen;
  const Supervisor::Shrinking shrinking(*subject.supervisor);
  Misbehaviour simplest = seen;
  int runs = 0;
  // A packer may die of a tiny sheet alone, which is another fault than one that needs the events.
  std::map<Size, bool> copes;
  const auto copes_on = [&](Size sheet) {
    if (!copes.contains(sheet)) copes[sheet] = copes_with(subject, sheet);
    return copes[sheet];
  };
  const FailureTest fails = [&](const TestCase& given) -> std::optional<TestCase> {
    if (++runs > misbehaving_runs) throw Abandoned{};
    hooks.on_try(simplest.sent.events.size());
    try {
      Trial trial(subject);  // A new process, on which earlier cases have left no trace.
      trial.wait_for_each_answer();
      trial.run(given);
    } catch (const Misbehaviour& again) {
      if (again.kind == Misbehaviour::hang) throw Abandoned{};
      const bool of_the_sheet = given.sheet != seen.sent.sheet && again.sent.events.size() == 1 &&
                                copes_on(seen.sent.sheet) && !copes_on(given.sheet);
      if (again.kind == seen.kind && !of_the_sheet) return (simplest = again).sent;
    }
    return std::nullopt;
  };
  try {
    shrink(seen.sent, for_shrinking(subject, seen.sent), fails, shrinking_steps(seen.sent));
  } catch (const Abandoned&) {
    // It stands as it was seen.
  }
  return simplest;
}

}  // namespace squarecheck
