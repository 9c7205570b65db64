// How long each planted fault stays hidden from `verify`'s cases, and from a plain RapidCheck list of sides.
// Both use one core and the same judge.
#include <benchmark/benchmark.h>
#include <rapidcheck.h>

#include <chrono>

#include "adversaries/benchmarks/time_to_find.hpp"
#include "adversaries/cases.hpp"
#include "properties/recipes/player.hpp"

namespace squarecheck {
namespace {

constexpr std::chrono::seconds patience{3};

template <class RunCase>
void time_to_find(benchmark::State& state, const Claim& claim, Trial& trial, RunCase run_case) {
  Tally tally(trial.subject());
  const auto deadline = std::chrono::steady_clock::now() + patience;
  const auto found = [&] { return tally.verdict(claim) == Verdict::refuted; };
  while (state.KeepRunning()) {
    while (!found() && std::chrono::steady_clock::now() < deadline) {
      run_case(tally.cases);
      tally.add(trial, tally.cases, Origin::generated);
    }
  }
  state.counters["found"] = found() ? 1 : 0;
  state.counters["cases"] = static_cast<double>(tally.cases);
}

void by_recipes(benchmark::State& state, const PlantedFault& fault) {
  const Claim& claim = fault.subject.catalog().named(fault.claim);
  Cases cases(fault.subject, claim.bit, 1);
  time_to_find(state, claim, cases.trial(), [&](std::uint64_t number) { cases.run(number); });
}

// Sides that would pass the budget are skipped, unless the claim holds past it too.
void by_plain_list(benchmark::State& state, const PlantedFault& fault) {
  const Claim& claim = fault.subject.catalog().named(fault.claim);
  const Subject& subject = fault.subject;
  const Area allowed = claim.id == "geometry" ? subject.whole() : subject.budget().value_or(subject.whole());
  const auto lists = rc::gen::container<std::vector<std::int64_t>>(
      rc::gen::inRange<std::int64_t>(1, subject.sheet().width.units + 1));
  Trial trial(subject, claim.bit);
  time_to_find(state, claim, trial, [&](std::uint64_t number) {
    Player player(trial, {allowed});
    const std::vector<std::int64_t> sides = lists(rc::Random(number), static_cast<int>(number % 101)).value();
    for (std::size_t i = 0; i < sides.size(); ++i) {
      player.send({{sides[i]}, {sides[subject.capabilities.rectangles ? sides.size() - 1 - i : i]}});
      if (subject.capabilities.free && sides[i] % 3 == 0)
        trial.send(Free(static_cast<std::size_t>(sides[i]) % (i + 1)));
    }
    if (trial.steps().empty()) trial.put(eps);
    trial.finish();
  });
}

[[maybe_unused]] const bool host_faults_registered = register_time_to_find(host_faults());

}  // namespace

bool register_time_to_find(const std::vector<PlantedFault>& faults) {
  for (const PlantedFault& fault : faults) {
    const std::string name = "fault/" + std::string(fault.name);
    for (auto* added : {benchmark::RegisterBenchmark((name + "/recipes").c_str(), by_recipes, fault),
                        benchmark::RegisterBenchmark((name + "/plain").c_str(), by_plain_list, fault)}) {
      added->Iterations(1)->Repetitions(1)->Unit(benchmark::kMillisecond);
    }
  }
  return true;
}

}  // namespace squarecheck
