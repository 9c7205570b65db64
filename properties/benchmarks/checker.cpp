// The checker against GEOS's STRtree. GEOS works in doubles, so it only has to list the candidate pairs.
#include <benchmark/benchmark.h>
#include <geos_c.h>

#include "properties/benchmarks/layouts.hpp"

namespace squarecheck {
namespace {

using layouts::Boxes;

// Many short lists, so that the processor cannot learn one by heart.
std::vector<Boxes> lists_of(const layouts::Named& layout, std::int64_t count) {
  Random random(1);
  std::vector<Boxes> lists(static_cast<std::size_t>(std::max<std::int64_t>(1, 100'000 / count)));
  for (Boxes& boxes : lists) boxes = layout.make(count, random);
  return lists;
}

void time_checker(benchmark::State& state, const layouts::Named& layout) {
  const std::vector<Boxes> lists = lists_of(layout, state.range());
  while (state.KeepRunning()) {
    for (const Boxes& boxes : lists) {
      if (checker::first_fault(boxes, unit_side.units, unit_side.units))
        state.SkipWithError("the layout is invalid");
    }
  }
  state.SetItemsProcessed(state.iterations() * state.range() * std::ssize(lists));
}

// Each box stays until half as many again have come.
void time_moving_checker(benchmark::State& state, const layouts::Named& layout) {
  Random random(1);
  const Boxes boxes = layout.make(state.range(), random);
  std::vector<checker::Stay> stays(boxes.size());
  for (std::size_t i = 0; i < stays.size(); ++i) stays[i].until = i + boxes.size() / 2;
  while (state.KeepRunning()) {
    if (checker::first_fault(boxes, stays, {unit_side.units, unit_side.units}))
      state.SkipWithError("the layout is invalid");
  }
  state.SetItemsProcessed(state.iterations() * state.range());
}

// Making the geometries is left out of its time.
void time_geos(benchmark::State& state) {
  GEOSContextHandle_t geos = GEOS_init_r();
  std::vector<std::vector<GEOSGeometry*>> lists;
  for (const Boxes& boxes : lists_of({"", layouts::usual}, state.range())) {
    lists.emplace_back();
    for (const checker::Box& box : boxes) {
      const auto real = [](std::int64_t units) { return static_cast<double>(units); };
      lists.back().push_back(GEOSGeom_createRectangle_r(geos, real(box.x), real(box.y),
                                                        real(box.x + box.width), real(box.y + box.height)));
    }
  }
  std::int64_t pairs = 0;
  const auto count_pair = [](void* /*item*/, void* count) { ++*static_cast<std::int64_t*>(count); };
  while (state.KeepRunning()) {
    for (const auto& shapes : lists) {
      GEOSSTRtree* tree = GEOSSTRtree_create_r(geos, 10);
      for (GEOSGeometry* shape : shapes) GEOSSTRtree_insert_r(geos, tree, shape, shape);
      for (GEOSGeometry* shape : shapes) GEOSSTRtree_query_r(geos, tree, shape, count_pair, &pairs);
      GEOSSTRtree_destroy_r(geos, tree);
    }
  }
  state.SetItemsProcessed(state.iterations() * state.range() * std::ssize(lists));
  for (const auto& shapes : lists) {
    for (GEOSGeometry* shape : shapes) GEOSGeom_destroy_r(geos, shape);
  }
  GEOS_finish_r(geos);
}

[[maybe_unused]] const bool checker_registered = [] {
  const auto at_each_size = [](benchmark::internal::Benchmark* added) {
    added->Arg(30)->Arg(300)->Arg(10'000)->Arg(1'000'000)->MinTime(0.1)->Unit(benchmark::kMillisecond);
  };
  at_each_size(benchmark::RegisterBenchmark("checker/geos", time_geos));
  at_each_size(
      benchmark::RegisterBenchmark("checker/usual", time_checker, layouts::Named{"", layouts::usual}));
  for (const layouts::Named& layout : layouts::awkward) {
    at_each_size(benchmark::RegisterBenchmark(("checker/awkward-" + std::string(layout.name)).c_str(),
                                              time_checker, layout));
  }
  for (const layouts::Named& layout :
       {layouts::Named{"usual", layouts::usual}, layouts::awkward[1], layouts::awkward[5]}) {
    benchmark::RegisterBenchmark(("moving/" + std::string(layout.name)).c_str(), time_moving_checker, layout)
        ->Arg(1'000)
        ->Arg(100'000)
        ->MinTime(0.1);
  }
  return true;
}();

}  // namespace
}  // namespace squarecheck
