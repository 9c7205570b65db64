// What the search finds out about a black box before it starts, from the packer's answers alone.
#pragma once

#include "adversaries/generators/distribution.hpp"
#include "engine/events/free_space.hpp"

namespace squarecheck {

struct Knowledge {
  /// Each size at which its behaviour changes. Those that it places in a new way, and those that waste the
  /// most, stand several times.
  std::vector<Threshold> thresholds;
  /// Only those that it places in a new way.
  std::vector<Threshold> boundaries;
  /// Only those boundaries whose run was seen to end.
  std::vector<Threshold> openers;
  /// Those that it refuses soonest come first.
  std::vector<Filler> fillers;
  /// Where it put the largest piece of each kind.
  std::vector<Room> rooms;
  /// A refusal was seen to change nothing, so falling sizes can find the least refused piece in one run.
  bool refusals_are_free = false;
};

/// Depends on the subject alone. Sends some ten thousand pieces.
Knowledge learn(Trial& trial);

/// What follows a refusal is worth a search's time only if it can still count against the packer.
inline AfterRefusal after_refusal_in_a_search(const Subject& subject) {
  return subject.after_refusal() == AfterRefusal::go_on ? AfterRefusal::go_on : AfterRefusal::stop;
}

}  // namespace squarecheck
