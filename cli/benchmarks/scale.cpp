// The program itself on long files: `pack` into CSV, then `check` of that.
#include <benchmark/benchmark.h>
#include <fmt/os.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <random>

#include "engine/base/system.hpp"

namespace squarecheck {
namespace {

// Gives the program's peak memory in MB, or 0 if it failed.
double run_measured(const std::filesystem::path& folder, const std::string& words) {
  const std::string command = fmt::format("cd {} && /usr/bin/time -f %M -o memory {} {}",
                                          shell_word(folder.string()), shell_word(PROGRAM), words);
  double kilobytes = 0;
  if (std::system(command.c_str()) == 0) std::ifstream(folder / "memory") >> kilobytes;
  return kilobytes / 1000;
}

void pack_and_check(benchmark::State& state) {
  const auto folder = std::filesystem::temp_directory_path() / fmt::format("squarecheck-bench-{}", getpid());
  std::filesystem::create_directory(folder);
  {
    std::mt19937 random(1);
    auto sides = fmt::output_file((folder / "sides.txt").string());
    for (std::int64_t i = 0; i < state.range(); ++i) sides.print("0.{:09}\n", 1 + random() % 300'000);
  }
  while (state.KeepRunning()) {
    state.counters["pack_MB"] = run_measured(folder, "pack sides.txt --format csv > placed.csv");
    state.counters["check_MB"] = run_measured(folder, "check placed.csv > verdict");
    if (state.counters["pack_MB"] * state.counters["check_MB"] == 0)
      state.SkipWithError("the program failed");
  }
  state.SetItemsProcessed(state.iterations());
  std::filesystem::remove_all(folder);
}

void check_heap(benchmark::State& state, int pitch) {
  const auto path =
      std::filesystem::temp_directory_path() / fmt::format("squarecheck-bench-{}.csv", getpid());
  {
    auto boxes = fmt::output_file(path.string());
    boxes.print("x,y,side\n");
    for (int i = 0; i < 1'000'000; ++i)
      boxes.print("{},{},2\n", 1000 + i % 1000 * pitch, 1000 + i / 1000 * pitch);
  }
  const std::string command =
      fmt::format("{} check {} --pixels 4096 >/dev/null", shell_word(PROGRAM), shell_word(path.string()));
  while (state.KeepRunning()) {
    if ((std::system(command.c_str()) == 0) != (pitch > 0)) state.SkipWithError("the verdict is wrong");
  }
  state.SetItemsProcessed(state.iterations());
  std::filesystem::remove(path);
}

BENCHMARK_CAPTURE(check_heap, apart, 2)->Name("heap/apart")->Iterations(1)->UseRealTime();
BENCHMARK_CAPTURE(check_heap, together, 0)->Name("heap/together")->Iterations(1)->UseRealTime();
BENCHMARK(pack_and_check)
    ->Name("scale")
    ->Arg(1'000'000)
    ->Arg(10'000'000)
    ->Iterations(1)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace squarecheck
