#include "adversaries/shrink/shrink.hpp"

#include "adversaries/shrink/shrink_steps.hpp"
#include "adversaries/shrink/simpler.hpp"

namespace squarecheck {

FailureTest violation_of(Trial& trial, std::size_t part) {
  return [&trial, part](const TestCase& given) -> std::optional<TestCase> {
    trial.run(given);
    const std::optional<std::size_t> after = trial.outcomes()[part].violated_after;
    return after ? std::optional(trial.sent(*after)) : std::nullopt;
  };
}

TestCase shrink(TestCase failing, const Subject& subject, const FailureTest& fails,
                std::uint64_t step_limit) {
  std::uint64_t spent = 0;
  // A candidate that works is followed by the one that now has its number.
  const auto exhaust = [&](const ShrinkStep& step) {
    for (std::size_t number = 0; spent < step_limit;) {
      const std::optional<TestCase> candidate = step(failing, number);
      if (!candidate) return;
      if (Supervisor::Clock::now() >= subject.supervisor->deadline()) throw Abandoned{};
      spent += candidate->events.size() + 1;
      std::optional<TestCase> simpler;
      if (is_simpler(*candidate, failing, subject, subject.simpler())) simpler = fails(*candidate);
      if (simpler) {
        failing = std::move(*simpler);
      } else {
        ++number;
      }
    }
  };
  try {
    for (TestCase before; before != failing;) {
      before = failing;
      for (const ShrinkStep& step : shrink_steps(before, subject, subject.simpler())) exhaust(step);
    }
  } catch (const Abandoned&) {
    // The simplest so far stands.
  }
  return failing;
}

}  // namespace squarecheck
