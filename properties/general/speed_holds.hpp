#pragma once

#include "engine/text/text.hpp"
#include "properties/general/life.hpp"

namespace squarecheck::general {

/// A busy machine can double the time, and keep it so. So it is broken only if even the fastest late window
/// takes four times as long as the median of its youth, and the time is still rising.
struct SpeedHolds {
  static constexpr ClaimInfo info{.id = "speed-holds",
                                  .summary = "it does not slow down with age",
                                  .statement = "Its processor time for an event does not grow with its age.",
                                  .is_trait = true};

  static LifeVerdict judge(const Life& life) {
    if (!life.is_comparable()) return not_comparable;
    const auto nanoseconds = [](const Window& one) {
      return static_cast<double>(one.usage->time.count()) / static_cast<double>(one.events);
    };
    const auto sorted = [&](std::span<const Window> some) {
      std::vector<double> times(some.size());
      std::transform(some.begin(), some.end(), times.begin(), nanoseconds);
      std::sort(times.begin(), times.end());
      return times;
    };
    const std::uint64_t all = life.events();
    const std::vector<double> middle = sorted(life.between(all / 6, all / 3));
    const std::vector<double> late = sorted(life.between(all / 3 * 2, all));
    const double young = sorted(life.youth())[life.youth().size() / 2];
    if (young <= 0 || middle.empty() || late.empty()) return not_comparable;
    const double old = late.front();
    return {old < 4 * young || old < 1.3 * middle.front(),
            concat("an event took ", fixed_text(young / 1000, 2), " and then ", fixed_text(old / 1000, 2),
                   " microseconds")};
  }
};

}  // namespace squarecheck::general
