// The whole search: many independent restarts on all cores, then a last polish of the best.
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
};

struct AttackProgress {
  std::uint64_t steps = 0;
  std::optional<Found> best;
};

/// The same subject, seed and steps give the same result, whatever `jobs` is. `keep_going` is called several
/// times a second and may end the search early; the best so far is then still polished and returned.
AttackProgress attack(const Subject& subject, const Attack& plan,
                      const std::function<bool(const AttackProgress&)>& keep_going);

/// The parts of a claim that have a margin to minimise.
std::vector<std::size_t> searchable_parts(const Claim& claim);

}  // namespace squarecheck
