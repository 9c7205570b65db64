#include "cli/runs/launcher.hpp"

#include <fmt/format.h>

#include <array>
#include <cstdlib>
#include <optional>

#include "cli/output/console.hpp"
#include "engine/text/error.hpp"
#include "engine/text/number.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

constexpr std::uint64_t most_shards = 1'000'000;

// mpirun inside a Slurm job sees Slurm's variables too, so its own come first. Only a job step has the
// last count: a batch script has SLURM_PROCID and SLURM_NTASKS too, but runs once.
constexpr std::array<std::pair<const char*, const char*>, 3> rank_variables{
    {{"OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE"},
     {"PMI_RANK", "PMI_SIZE"},
     {"SLURM_PROCID", "SLURM_STEP_NUM_TASKS"}}};

std::optional<std::uint64_t> variable(const char* name) {
  const char* value = std::getenv(name);
  if (value == nullptr) return std::nullopt;
  try {
    return parse_count(value, 0, UINT32_MAX);
  } catch (const BadValue& bad) {
    throw BadValue(fmt::format("{}: {}", name, bad.what()));
  }
}

Shard checked(Shard shard) {
  if (shard.index < shard.count && shard.count <= most_shards) return shard;
  throw BadValue(fmt::format("there is no shard {}/{}: in I/N, I runs from 0 to N - 1, and N is at most {}",
                             shard.index, shard.count, most_shards));
}

std::optional<Shard> rank() {
  for (const auto& [index_name, count_name] : rank_variables) {
    const auto index = variable(index_name);
    const auto count = variable(count_name);
    if (index && count) return checked({*index, *count});
  }
  const auto task = variable("SLURM_PROCID");
  if (task > 0) return checked({*task, variable("SLURM_NTASKS").value_or(0)});
  if (!task && !variable("SLURM_JOB_ID")) return std::nullopt;
  if (variable("SLURM_NTASKS") > 1)
    note(
        "note: this is a batch script, not a job step, so one process does all of its work; srun would share "
        "it among the tasks");
  return Shard{};
}

std::optional<Shard> array_task() {
  const auto id = variable("SLURM_ARRAY_TASK_ID");
  const auto count = variable("SLURM_ARRAY_TASK_COUNT");
  if (!id || !count) return std::nullopt;
  std::uint64_t step = std::max<std::uint64_t>(variable("SLURM_ARRAY_TASK_STEP").value_or(1), 1);
  const std::uint64_t first = variable("SLURM_ARRAY_TASK_MIN").value_or(0);
  const std::uint64_t last = variable("SLURM_ARRAY_TASK_MAX").value_or(first + (*count - 1) * step);
  // Slurm gives a list such as 1,3,5 a step of 1. If a list only seems even, its odd task is refused below.
  if (step == 1 && *count > 1 && last > first)
    step = std::max<std::uint64_t>((last - first) / (*count - 1), 1);
  if (last != first + (*count - 1) * step || *id < first || *id > last || (*id - first) % step != 0) {
    throw BadValue(
        fmt::format("the job array's {} tasks are not evenly spaced from {} to {}, so a task cannot tell "
                    "which shard it is; use --array=0-{}, or give I/N",
                    *count, first, std::max(last, *id), *count - 1));
  }
  return checked({(*id - first) / step, *count});
}

}  // namespace

Shard parse_shard(std::string_view text) {
  if (text != "auto") {
    const std::size_t slash = text.find('/');
    if (slash == std::string_view::npos) throw BadValue(in_quotes(text) + " is neither I/N nor auto");
    return checked({parse_count(text.substr(0, slash), 0, most_shards),
                    parse_count(text.substr(slash + 1), 1, most_shards)});
  }
  const std::optional<Shard> inner = rank();
  const std::optional<Shard> outer = array_task();
  if (!inner && !outer) {
    throw BadValue("auto needs a launcher: start this with mpirun, srun or sbatch --array, or give I/N");
  }
  const Shard task = outer.value_or(Shard{});
  const Shard within = inner.value_or(Shard{});
  return checked({task.index * within.count + within.index, task.count * within.count});
}

}  // namespace squarecheck::cli
