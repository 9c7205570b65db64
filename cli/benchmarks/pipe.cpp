// How fast an adapter answers through the pipe, against how fast it answers the very same lines from a file.
#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <unistd.h>

#include <filesystem>

#include "engine/base/system.hpp"
#include "engine/pipe/line_packer.hpp"
#include "properties/trial/trial.hpp"

namespace squarecheck {
namespace {

// Each load gives whether the adapter came through it.
using Load = bool (*)(const std::string& adapter);

bool succeeds(const std::string& command) { return std::system((command + " >/dev/null 2>&1").c_str()) == 0; }

// No piece depends on an answer. Every answer is read and checked.
bool long_run(const std::string& adapter) {
  Subject subject(outside_descriptor());
  subject.units = Units::of_pixels(4096);
  subject.maker = [&](const Subject& given) {
    return make_line_packer(std::make_shared<Adapter>(adapter), given, given.supervisor);
  };
  Events pieces;
  for (std::int64_t i = 0; i < 100'000; ++i) pieces.emplace_back(Length{1 + i / 1000 % 8});
  Trial trial(subject);
  trial.run(pieces);
  return trial.steps().size() == pieces.size() && !trial.fault();
}

// Short cases, which aim at the gaps that the answers show.
bool verify(const std::string& adapter) {
  return succeeds(
      fmt::format("{} verify --cases 4000 --jobs 1 --exec {}", shell_word(PROGRAM), shell_word(adapter)));
}

// Very many, very short cases.
bool exhaustive(const std::string& adapter) {
  return succeeds(fmt::format("{} verify --exhaustive 4 --pieces rectangles  --jobs 1 --exec {}",
                              shell_word(PROGRAM), shell_word(adapter)));
}

void answer_lines(benchmark::State& state, Load load, const std::string& adapter, bool from_file) {
  const auto path = std::filesystem::temp_directory_path() / fmt::format("squarecheck-bench-{}", getpid());
  const std::string lines = shell_word(path.string());
  bool well = !from_file || load("tee -a " + lines + " | " + adapter);
  const std::string reading = adapter + " <" + lines;
  while (state.KeepRunning()) well = well && (from_file ? succeeds(reading) : load(adapter));
  if (!well) state.SkipWithError("a command failed");
  state.SetItemsProcessed(state.iterations());
  std::filesystem::remove(path);
}

[[maybe_unused]] const bool pipes_registered = [] {
  const std::string stb = shell_word((std::filesystem::path(PROGRAM).parent_path() / "stb-adapter").string());
  const std::string node = "node " + shell_word(SOURCE_DIR "/examples/libraries/shelf-pack.mjs");
  for (const auto& [language, adapter] : {std::pair{"cpp", stb}, {"node", node}}) {
    for (const auto& [name, load] : {std::pair<const char*, Load>{"long-run", long_run},
                                     {"verify", verify},
                                     {"exhaustive", exhaustive}}) {
      for (const bool from_file : {true, false}) {
        const std::string title = fmt::format("pipe/{}/{}/{}", language, name, from_file ? "file" : "piped");
        benchmark::RegisterBenchmark(title.c_str(), answer_lines, load, adapter, from_file)
            ->Iterations(1)
            ->UseRealTime();
      }
    }
  }
  return true;
}();

}  // namespace
}  // namespace squarecheck
