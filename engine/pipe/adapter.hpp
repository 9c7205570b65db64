#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <string>

namespace squarecheck {

/// What a packer of the square protocol does once it has said `full`. It need not go on.
enum class AfterFull : std::uint8_t { unknown, answers, waits_for_a_new_sheet, needs_a_new_process };

/// An outside packer's command. All its processes share this, so that each thing is learned only once.
struct Adapter {
  explicit Adapter(std::string words, std::chrono::milliseconds allowed = std::chrono::seconds(5))
      : command(std::move(words)), timeout(allowed) {}

  std::string command;
  std::chrono::milliseconds timeout;
  std::atomic<AfterFull> after_full = AfterFull::unknown;
  std::atomic<std::size_t> quick_repack = 16;  ///< It can be expected to repack so many pieces in time,
  std::atomic<bool> repack_is_slow = false;    ///< and no more than that.
  std::atomic<int> mishaps = 0;                ///< Breakdowns that did not repeat.
};

}  // namespace squarecheck
