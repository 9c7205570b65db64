// Two packers that get the same cases and workloads.
#pragma once

#include "properties/trial/result.hpp"

namespace squarecheck {

/// The new packer comes first. Each run has one subject, and takes what that packer is found to do wrong.
using Pair = std::array<RunResult, 2>;

inline Pair pair_of(const Subject& newer, const Subject& other) {
  return {RunResult(newer, newer.claims()), RunResult(other, other.claims())};
}

inline bool either_is_broken(const Pair& sides) {
  return sides[0].status().failed || sides[1].status().failed;
}

/// Asked several times a second.
using GoOn = std::function<bool()>;

/// Thrown out of work that both packers take part in.
struct SideMisbehaved {
  std::size_t side;
  Misbehaviour seen;
};

template <class Work>
auto as_side(std::size_t side, Work work) {
  try {
    return work();
  } catch (const Misbehaviour& seen) {
    throw SideMisbehaved{side, seen};
  }
}

/// Runs `work`, and enters a misbehaviour that it meets.
template <class Work>
void entering_misbehaviour(Pair& sides, Work work) {
  try {
    work();
  } catch (const SideMisbehaved& met) {
    if (!sides.at(met.side).misbehaviour) sides.at(met.side).misbehaviour = met.seen;
  } catch (const Abandoned&) {
    // What has been found stands.
  }
}

/// A trial of each.
struct BothTrials {
  explicit BothTrials(const Pair& sides) : trials{Trial(sides[0].subject), Trial(sides[1].subject)} {}
  void run(const TestCase& given) {
    for (std::size_t side = 0; side < 2; ++side) as_side(side, [&] { trials.at(side).run(given); });
  }
  std::array<Trial, 2> trials;
};

}  // namespace squarecheck
