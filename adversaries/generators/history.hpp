// Long histories: something that a packer might count is driven past a power of two, and the sheet is then
// probed for damage.
//
// Room that was wrongly given back shows only when it is given out again. So the sheet is small, and is
// filled to the brim in each round, while a few first pieces stay. The rounds are alike, which keeps the case
// a short line.
#pragma once

#include "engine/base/random.hpp"
#include "properties/trial/counted.hpp"
#include "properties/trial/trial.hpp"

namespace squarecheck {

struct History {
  Counted counted;
  std::uint64_t count;  ///< It goes a little past this.
  /// The second way frees the oldest and not the newest, or frees and clears between other events.
  bool second_way = false;
  bool paced = true;  ///< Whether it ends early for a slow packer.
};

/// Those that such a packer can have. There are none for a built-in one.
std::vector<Counted> counted_by(const Contract& contract);

/// Mostly a short one, of any of those kinds.
History any_history(const Contract& contract, Random& random);

/// Starts and finishes the trial, and gives how far the counts got.
Counts play_history(Trial& trial, const History& history, Random& random);

}  // namespace squarecheck
