// How fast an adapter answers under `verify`, against how fast it answers the very same lines from a file.
#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <unistd.h>

#include <fstream>

#include "properties/support/system.hpp"

namespace squarecheck {
namespace {

void answer_lines(benchmark::State& state, const std::string& adapter, bool from_file) {
  const auto folder = std::filesystem::temp_directory_path() / fmt::format("squarecheck-bench-{}", getpid());
  std::filesystem::create_directory(folder);
  const auto run = [&](const std::string& command) {
    if (std::system(fmt::format("cd {} && {} >output 2>&1", shell_word(folder.string()), command).c_str()) !=
        0)
      state.SkipWithError("a command failed");
  };
  const auto verify = [](const std::string& command) {
    return fmt::format("{} verify --cases 4000 --jobs 1 --exec {}", shell_word(PROGRAM), shell_word(command));
  };
  if (from_file) run(verify("tee lines | " + adapter));
  while (state.KeepRunning()) run(from_file ? adapter + " <lines" : verify(adapter));
  state.SetItemsProcessed(state.iterations());
  std::filesystem::remove_all(folder);
}

[[maybe_unused]] const bool pipes_registered = [] {
  const std::string stb = shell_word((std::filesystem::path(PROGRAM).parent_path() / "stb-adapter").string());
  for (const auto& [name, adapter] :
       {std::pair{"cpp", stb},
        {"node", "node " + shell_word(SOURCE_DIR "/examples/shelf-pack/adapter.mjs")}}) {
    for (const bool from_file : {true, false}) {
      benchmark::RegisterBenchmark(fmt::format("pipe/{}/{}", name, from_file ? "file" : "verify").c_str(),
                                   answer_lines, adapter, from_file)
          ->Iterations(1)
          ->UseRealTime();
    }
  }
  return true;
}();

}  // namespace
}  // namespace squarecheck
