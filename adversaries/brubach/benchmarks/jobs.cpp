// The whole of `verify`, on one core and on two, and on the faults planted in the paper's packer.
#include <benchmark/benchmark.h>

#include "adversaries/benchmarks/time_to_find.hpp"
#include "adversaries/brubach/descriptor.hpp"
#include "adversaries/brubach/planted_faults.hpp"
#include "adversaries/verification.hpp"

namespace squarecheck {
namespace {

void verify_with_jobs(benchmark::State& state) {
  constexpr std::int64_t cases = 150'000;
  const Subject subject(brubach::descriptor());
  while (state.KeepRunning()) {
    RunResult run(subject, subject.claims());
    verify(run, {1, cases, {}, static_cast<unsigned>(state.range())});
  }
  state.SetItemsProcessed(state.iterations() * cases);
}

[[maybe_unused]] const bool paper_faults_registered = register_time_to_find(brubach::planted_faults());

BENCHMARK(verify_with_jobs)->Name("jobs")->Arg(1)->Arg(2)->UseRealTime()->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace squarecheck
