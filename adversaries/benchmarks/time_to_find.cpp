// How many events each planted fault stays hidden for: from `verify`'s cases, and from a plain random loop.
#include "adversaries/benchmarks/time_to_find.hpp"

#include <benchmark/benchmark.h>

#include "adversaries/faults/events_to_find.hpp"

namespace squarecheck {
namespace {

void time_to_find(benchmark::State& state, const PlantedFault& fault, EventsToFind method) {
  std::uint64_t events = 0;
  while (state.KeepRunning()) events = median_over_seeds(method, fault);
  state.counters["found"] = events < most_events_to_find ? 1 : 0;
  state.counters["events"] = static_cast<double>(events);
}

[[maybe_unused]] const bool host_faults_registered = register_time_to_find(host_faults());

}  // namespace

bool register_time_to_find(const std::vector<PlantedFault>& faults) {
  for (const PlantedFault& fault : faults) {
    const std::string name = "fault/" + std::string(fault.name);
    for (auto* added :
         {benchmark::RegisterBenchmark((name + "/verify").c_str(), time_to_find, fault, events_by_verify),
          benchmark::RegisterBenchmark((name + "/plain").c_str(), time_to_find, fault,
                                       events_by_plain_loop)}) {
      added->Iterations(1)->Repetitions(1)->Unit(benchmark::kMillisecond);
    }
  }
  return true;
}

}  // namespace squarecheck
