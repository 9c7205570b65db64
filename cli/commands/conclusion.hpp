// How `verify` and `merge` end: shrink and save what was found, print the verdicts, write the reports.
#pragma once

#include "cli/command.hpp"
#include "cli/output/finding.hpp"
#include "cli/runs/checkpoint.hpp"
#include "cli/runs/trait_findings.hpp"

namespace squarecheck::cli {

class Conclusion {
 public:
  /// Checks the flags, so that a long run does not end in a usage error.
  explicit Conclusion(const Arguments& arguments);

  /// Prints the seed and what is tested.
  void announce(const Checkpoint& run) const;
  /// Shrinks and saves what the run found.
  [[nodiscard]] std::vector<Finding> shrink(Checkpoint& run) const;

  /// Writes the reports and prints the result. A report that cannot be written becomes the run's error.
  [[nodiscard]] ExitCode tell_result(Checkpoint& run, const std::vector<Finding>& findings) const;

 private:
  void write_reports(Checkpoint& run, const std::vector<Finding>& findings,
                     const std::vector<TraitFinding>& traits) const;

  Format format_;
  fs::path out_;
  std::optional<fs::path> report_;
  std::optional<fs::path> junit_;
  std::string replay_flags_;
  std::string like_flag_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace squarecheck::cli
