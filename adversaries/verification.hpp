// Runs the numbered cases on all cores and sums them up.
#pragma once

#include <functional>

#include "properties/judge/tally.hpp"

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
  ClaimSet claims = 0;
  std::uint64_t seed = 0;
  std::uint64_t cases = 0;  ///< Of all shards together.
  Shard shard;
  unsigned jobs = 1;
};

/// Adds the shard's cases to `tally`, going on after the `tally.cases` that it holds already.
/// `keep_going` is called several times a second and may end the run early. Whenever it is called, and after
/// an exception, `tally` is exactly the sum of the shard's first `tally.cases` cases.
void verify(const Subject& subject, const Verification& plan, Tally& tally,
            const std::function<bool()>& keep_going);

}  // namespace squarecheck
