// The whole of `verify`, on one core and on two.
#include <benchmark/benchmark.h>

#include "adversaries/verification.hpp"

namespace squarecheck {
namespace {

void verify_with_jobs(benchmark::State& state) {
  constexpr std::int64_t cases = 150'000;
  const Subject subject;
  while (state.KeepRunning()) {
    Tally tally;
    verify(subject, {claims_about(subject), 1, cases, {}, static_cast<unsigned>(state.range())}, tally,
           [] { return true; });
  }
  state.SetItemsProcessed(state.iterations() * cases);
}

BENCHMARK(verify_with_jobs)->Name("jobs")->Arg(1)->Arg(2)->UseRealTime()->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace squarecheck
