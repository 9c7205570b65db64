// How fast a soak runs in this process and through a pipe, and the pipe's peer: a bare loop that waits for
// each answer.
#include "adversaries/soak/soak.hpp"

#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <unistd.h>

#include <deque>
#include <filesystem>

#include "adversaries/faults/planted_fault.hpp"
#include "engine/base/system.hpp"
#include "engine/pipe/line_packer.hpp"

namespace squarecheck {
namespace {

constexpr std::uint64_t soaked_events = 400'000;

std::string slots_adapter() {
  return (std::filesystem::path(PROGRAM).parent_path() / "planted-adapter").string();
}

Subject slots() {
  Subject subject = ageing_hosts().front().subject.on(Length{256});
  subject.capabilities.sides = Range{{4}, {24}};
  return subject;
}

void soak_slots(benchmark::State& state, bool piped) {
  Subject subject = slots();
  if (piped)
    subject.maker = [](const Subject& given) {
      return make_line_packer(
          std::make_shared<Adapter>(shell_word(slots_adapter()) + " slots-keep-their-size"), given,
          given.supervisor);
    };
  while (state.KeepRunning()) {
    if (soak(subject, {workload_for(subject, "", 1), soaked_events}).status().ending() != Ending::passed)
      state.SkipWithError("the soak failed");
  }
  state.SetItemsProcessed(state.iterations() * static_cast<std::int64_t>(soaked_events));
}

// The workload `cache`, with one write and one read for each piece.
void bare_loop(benchmark::State& state) {
  FileHandle its_input;
  FileHandle input;
  FileHandle output;
  FileHandle its_output;
  open_pipe(its_input, input);
  open_pipe(output, its_output);
  const std::string program = slots_adapter();
  if (fork() == 0) {
    dup2(its_input.get(), STDIN_FILENO);
    dup2(its_output.get(), STDOUT_FILENO);
    _exit(execl(program.c_str(), "planted-adapter", "slots-keep-their-size", nullptr));
  }
  its_output.reset();
  Random random(1);
  std::deque<std::uint64_t> in_place;
  std::string lines = "new 256 256\n";
  std::string put;
  std::array<char, 64> answer{};
  while (state.KeepRunning()) {
    for (std::uint64_t events = 0, piece = 0; events < soaked_events; ++events, ++piece) {
      if (answer[0] != 'f') put = fmt::format("put {} {}\n", 4 + random.below(21), 4 + random.below(21));
      lines += put;
      if (write(input.get(), lines.data(), lines.size()) < 0 ||
          read(output.get(), answer.data(), answer.size()) <= 0)
        return state.SkipWithError("the adapter ended");
      lines.clear();
      if (answer[0] != 'f') {
        in_place.push_back(piece);
        continue;
      }
      lines = fmt::format("free {}\n", in_place.front());
      in_place.pop_front();
      ++events;
    }
  }
  state.SetItemsProcessed(soaked_events);
}

BENCHMARK(bare_loop)->Name("soak/bare")->Iterations(1)->UseRealTime();
BENCHMARK_CAPTURE(soak_slots, piped, true)->Name("soak/piped")->Iterations(1)->UseRealTime();
BENCHMARK_CAPTURE(soak_slots, here, false)->Name("soak/here")->Iterations(1)->UseRealTime();

}  // namespace
}  // namespace squarecheck
