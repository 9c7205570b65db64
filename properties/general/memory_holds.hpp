#pragma once

#include "engine/text/text.hpp"
#include "properties/general/life.hpp"

namespace squarecheck::general {

/// The least memory of each age counts, since garbage comes and goes. A leak adds to it at every age, and
/// passes an allowance. A runtime with threads lets its heap grow by tens of megabytes before it collects in
/// earnest, so within that it is undecided.
struct MemoryHolds {
  static constexpr ClaimInfo info{
      .id = "memory-holds",
      .summary = "its memory does not grow with age",
      .statement = "Its memory does not grow with its age, with as many pieces in place.",
      .is_trait = true};

  static LifeVerdict judge(const Life& life) {
    if (!life.is_comparable() || life.youth().front().usage->memory == 0) return not_comparable;
    const auto least = [&](std::uint64_t from, std::uint64_t to) {
      std::uint64_t bytes = UINT64_MAX;
      for (const Window& one : life.between(from, to)) bytes = std::min(bytes, one.usage->memory);
      return bytes;
    };
    const std::uint64_t all = life.events();
    const std::uint64_t young = life.youth().back().usage->memory;
    const std::uint64_t middle = least(all / 6, all / 3);
    const std::uint64_t old = least(all / 3 * 2, all);
    if (std::max(middle, old) == UINT64_MAX) return not_comparable;
    const std::string found = concat("it had ", young >> 10U, " and then ", old >> 10U, " KiB");
    constexpr std::uint64_t noise = 128U << 10U;
    if (old < young + std::max(2 * noise, young / 2) || old < middle + std::max(noise, (old - young) / 4))
      return {true, found};
    if (life.windows.back().usage->has_threads && old < young + (128U << 20U))
      return {{}, found + ", which a garbage collector may explain; a longer life would tell"};
    return {false, found};
  }
};

}  // namespace squarecheck::general
