#include "engine/base/usage.hpp"

#include <unistd.h>

#include <ctime>
#include <filesystem>
#include <fstream>
#include <string>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace squarecheck {
namespace {

std::chrono::nanoseconds time_on(clockid_t clock) {
  timespec time{};
  clock_gettime(clock, &time);
  return std::chrono::seconds(time.tv_sec) + std::chrono::nanoseconds(time.tv_nsec);
}

}  // namespace

Usage own_usage() {
  Usage usage{time_on(CLOCK_THREAD_CPUTIME_ID)};
#if defined(__GLIBC__) && (__GLIBC__ > 2 || __GLIBC_MINOR__ >= 33)
  const struct mallinfo2 heap = mallinfo2();
  usage.memory = heap.uordblks + heap.hblkhd;
#endif
  return usage;
}

std::optional<Usage> usage_of([[maybe_unused]] pid_t process) {
#ifdef __linux__
  const std::filesystem::path folder = "/proc/" + std::to_string(process);
  clockid_t clock{};
  std::uint64_t pages = 0;
  std::uint64_t resident = 0;
  std::uint64_t shared = 0;
  if (clock_getcpuclockid(process, &clock) != 0 ||
      !(std::ifstream(folder / "statm") >> pages >> resident >> shared))
    return std::nullopt;
  Usage sum{time_on(clock), (resident - shared) * static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE))};
  std::error_code gone;
  int threads = 0;
  for (std::filesystem::directory_iterator task(folder / "task", gone), end; task != end;
       task.increment(gone)) {
    sum.has_threads = sum.has_threads || ++threads > 1;
    std::ifstream children(task->path() / "children");
    if (!children && std::filesystem::exists(task->path(), gone)) return std::nullopt;
    for (pid_t child = 0; children >> child;) {
      const Usage more = usage_of(child).value_or(Usage{});
      sum = {sum.time + more.time, sum.memory + more.memory, sum.has_threads || more.has_threads};
    }
  }
  return sum;
#else
  return std::nullopt;
#endif
}

}  // namespace squarecheck
