// Generating, packing, checking and judging every claim, against the checker alone on the same placements.
#include <benchmark/benchmark.h>

#include "properties/brubach/descriptor.hpp"
#include "properties/judge/tally.hpp"
#include "properties/recipes/generator.hpp"

namespace squarecheck {
namespace {

constexpr std::uint64_t sampled_cases = 10'000;

template <class Visit>
void sample(Trial& trial, Visit visit) {
  for (std::uint64_t number = 0; number < sampled_cases; ++number) {
    Random random(1, number);
    play_generated(trial, random);
    visit(number);
  }
}

void every_claim(benchmark::State& state) {
  Trial trial{Subject(brubach::bare_descriptor())};
  Tally tally(trial.subject());
  while (state.KeepRunning())
    sample(trial, [&](std::uint64_t number) { tally.add(trial, number, Origin::generated); });
  state.SetItemsProcessed(static_cast<std::int64_t>(tally.squares));
}

void checker_alone(benchmark::State& state) {
  Trial trial{Subject(brubach::bare_descriptor())};
  std::vector<std::vector<checker::Box>> lists;
  std::int64_t squares = 0;
  sample(trial, [&](std::uint64_t /*number*/) {
    lists.emplace_back();
    for (const Stay& stay : trial.occupancy().stays()) lists.back().push_back(box_of(stay));
    squares += std::ssize(trial.steps());
  });
  while (state.KeepRunning()) {
    for (const auto& boxes : lists)
      benchmark::DoNotOptimize(checker::first_fault(boxes, unit_side.units, unit_side.units));
  }
  state.SetItemsProcessed(state.iterations() * squares);
}

BENCHMARK(every_claim)->Name("sampling/every-claim")->Unit(benchmark::kMillisecond);
BENCHMARK(checker_alone)->Name("sampling/checker-alone")->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace squarecheck
