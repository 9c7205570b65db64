// What a packer uses of the machine. Without Linux's /proc and glibc, it is not known.
#pragma once

#include <sys/types.h>

#include <chrono>
#include <cstdint>
#include <optional>

namespace squarecheck {

struct Usage {
  std::chrono::nanoseconds time{};  ///< Of the processor.
  std::uint64_t memory = 0;         ///< In bytes. Zero if it is not known.
  bool has_threads = false;         ///< As every runtime with a generous garbage collector has.
};

/// This thread's time, and the memory that the process has allocated.
Usage own_usage();

/// Of a process and its descendants. The memory is what they have in RAM and share with nobody.
std::optional<Usage> usage_of(pid_t process);

}  // namespace squarecheck
