// Runs the numbered cases on all cores and sums them up.
#pragma once

#include <functional>

#include "properties/trial/result.hpp"

namespace squarecheck {

/// Shard I of N runs the cases whose number leaves I when divided by N.
struct Shard {
  std::uint64_t index = 0;
  std::uint64_t count = 1;

  /// How many of the cases 0 to `cases` - 1 are this shard's.
  [[nodiscard]] std::uint64_t share_of(std::uint64_t cases) const {
    return cases / count + (index < cases % count ? 1 : 0);
  }
  friend bool operator==(const Shard&, const Shard&) = default;
};

struct Verification {
  std::uint64_t seed = 0;
  std::uint64_t cases = 0;  ///< Of all shards together.
  Shard shard{};
  unsigned jobs = 1;
};

/// Adds the shard's cases to `result`, going on after those that its tally holds already. A misbehaviour ends
/// the run, unless it is on an extreme sheet and can be set aside. `keep_going` is called several times a
/// second and may end it too. Whenever it is called, and at the end, the tally is exactly the sum of the
/// shard's first `tally.cases` cases.
void verify(
    RunResult& result, const Verification& plan,
    const std::function<bool()>& keep_going = [] { return true; });

/// How far a run got in trying every short sequence.
struct Reach {
  std::size_t events = 0;
  std::string statement;
};
std::optional<Reach> exhaustive_reach(const RunResult& result);

}  // namespace squarecheck
