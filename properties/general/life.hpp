// A packer's long life, as the traits of `soak` see it.
#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "engine/base/usage.hpp"
#include "properties/claims/claim.hpp"

namespace squarecheck {

/// A part of a life. These are statistics, and no verdict on a placement rests on them.
struct Window {
  std::uint64_t begins = 0;  ///< After so many events.
  std::uint64_t events = 0;
  std::uint64_t refusals = 0;
  std::uint64_t samples = 0;     ///< One at each piece's first refusal,
  double filled = 0;             ///< and the sum of the shares of the sheet that were in place then.
  std::uint64_t pieces = 0;      ///< The most that were in place.
  std::optional<Usage> usage{};  ///< The time that it took, and the memory at its end.

  [[nodiscard]] std::optional<double> fill() const {
    return samples > 0 ? std::optional(filled / static_cast<double>(samples)) : std::nullopt;
  }
};

struct Life {
  std::vector<Window> windows;
  double first_fill = 0;
  /// The count of pieces in place when the sheet was first full, or else at the end of the first window.
  std::uint64_t turnover = 0;

  [[nodiscard]] std::uint64_t events() const {
    return windows.empty() ? 0 : windows.back().begins + windows.back().events;
  }
  /// The windows that begin in this range of events.
  [[nodiscard]] std::span<const Window> between(std::uint64_t from, std::uint64_t to) const {
    const auto after = [&](std::uint64_t age) {
      return std::partition_point(windows.begin(), windows.end(),
                                  [&](const Window& one) { return one.begins < age; });
    };
    return {after(from), after(std::max(from, to))};
  }
  [[nodiscard]] std::span<const Window> second_half() const { return between(events() / 2, events()); }
  /// It has settled once the sheet has been turned over a few times.
  [[nodiscard]] std::uint64_t settled() const { return std::max<std::uint64_t>(8 * turnover, 500); }
  /// From then until a sixteenth of its life. Empty if the life is too short to have a youth.
  [[nodiscard]] std::span<const Window> youth() const { return between(settled(), events() / 16); }

  static Window sum(std::span<const Window> some) {
    Window all{.usage = Usage{}};
    for (const Window& one : some) {
      all = {0,
             all.events + one.events,
             all.refusals + one.refusals,
             all.samples + one.samples,
             all.filled + one.filled,
             std::max(all.pieces, one.pieces),
             all.usage};
      if (!one.usage) all.usage.reset();
      if (all.usage) all.usage->time += one.usage->time;
    }
    return all;
  }
  /// Whether its youth and its old age can be compared: both are measured, with about as many pieces in
  /// place.
  [[nodiscard]] bool is_comparable() const {
    return !youth().empty() && sum(windows).usage && sum(second_half()).pieces <= 2 * sum(youth()).pieces;
  }
};

/// What a trait makes of a life. `kept` is empty if that cannot be told.
struct LifeVerdict {
  std::optional<bool> kept;
  std::string found;  ///< In words and figures.
};

inline const LifeVerdict not_comparable{{}, "the life is too short, or this cannot be measured here"};

}  // namespace squarecheck
