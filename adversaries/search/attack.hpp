// The whole search: the families, many independent restarts on all cores, then a last polish of the best.
#pragma once

#include <functional>

#include "adversaries/search/objective.hpp"

namespace squarecheck {

struct Attack {
  const Claim* claim = nullptr;  ///< Whose margin to minimise. It must have one.
  Groups groups = group::all;
  std::uint64_t seed = 0;
  std::uint64_t steps = 0;  ///< Recipes to try, over all restarts.
  unsigned jobs = 1;
  bool first_violation_suffices = false;
  Events to_beat{};  ///< A case that the result is to be no worse than.
};

struct AttackProgress {
  std::uint64_t steps = 0;
  std::optional<Found> best;
};

/// What the caller wants of a search that is under way.
enum class Pace : std::uint8_t { go_on, wind_up, stop };
using PaceControl = std::function<Pace(const AttackProgress&)>;

/// The same subject, seed and steps give the same result, whatever `jobs` is. `pace` is asked several times a
/// second. After `wind_up` the best so far is polished, until that is done or it says `stop`.
AttackProgress attack(const Subject& subject, const Attack& plan, const PaceControl& pace = nullptr);

}  // namespace squarecheck
