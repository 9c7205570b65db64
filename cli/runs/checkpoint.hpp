// What a shard of `verify` has done so far, as the file `shard-I-of-N.json`. docs/files.md gives the format.
#pragma once

#include <optional>
#include <string>

#include "adversaries/cases.hpp"
#include "adversaries/verification.hpp"
#include "cli/output/files.hpp"

namespace squarecheck::cli {

struct Checkpoint : RunResult {
  explicit Checkpoint(Subject about) : RunResult(std::move(about), 0) {}

  std::string command;  ///< The fingerprint of `--exec`, which tells packers apart and cannot be run.

  std::uint64_t seed = 0;
  std::optional<std::uint64_t> cases;  ///< Of all shards together; none for a run by the clock.
  Shard shard;
  /// Whether it was given a count of cases, and has not done them all.
  [[nodiscard]] bool unfinished() const { return cases && tally.cases < shard.share_of(*cases); }

  /// The first thing that keeps the two from being parts of one run, or nothing. The count of cases is not
  /// compared, and neither are the generator's version and the claims that only later versions have.
  [[nodiscard]] std::optional<std::string> difference(const Checkpoint& other) const;
};

std::string checkpoint_name(const Shard& shard);
/// In the order of their names.
std::vector<fs::path> checkpoints_in(const fs::path& folder);

void save_checkpoint(const Checkpoint& checkpoint, const fs::path& folder);
/// Throws InputError.
Checkpoint load_checkpoint(const fs::path& path);

}  // namespace squarecheck::cli
