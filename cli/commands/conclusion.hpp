// How `verify` and `merge` end: shrink and save what was found, print the verdicts, write the reports.
#pragma once

#include "cli/command.hpp"
#include "cli/runs/checkpoint.hpp"

namespace squarecheck::cli {

class Conclusion {
 public:
  /// Checks the flags, so that a long run does not end in a usage error.
  explicit Conclusion(const Arguments& arguments);

  /// Prints the seed and what is tested.
  void announce(const Checkpoint& run) const;
  /// `cut_short` says why the run could not go on, if it could not.
  [[nodiscard]] ExitCode conclude(const Checkpoint& run, const std::optional<Misbehaviour>& misbehaviour,
                                  const std::string& cut_short = {}) const;

 private:
  Format format_;
  fs::path out_;
  std::optional<fs::path> report_;
  std::optional<fs::path> junit_;
  std::string replay_flags_;
  std::string like_flag_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace squarecheck::cli
