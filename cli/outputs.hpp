// Where a command's result goes, and the one place that makes an exit code of it.
#pragma once

#include "cli/arguments.hpp"
#include "cli/output/result.hpp"

namespace squarecheck::cli {

class Outputs {
 public:
  /// Checks the flags, so that a long run does not end in a usage error. An earlier JUnit file is replaced at
  /// once, or it would vouch for a run that is killed.
  explicit Outputs(const Arguments& arguments);

  /// Gives the exit code.
  int write(Result& result) const;
  /// For a command that has no result, because of this error.
  void abort(const std::string& error) const;

 private:
  void write_files(Result& result) const;
  void write_junit(JunitSuite suite, const Status& status) const;

  Format format_;
  std::optional<fs::path> svg_;
  std::optional<fs::path> report_;
  std::optional<fs::path> junit_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// Whether all that was printed has been written.
bool flush_output();

}  // namespace squarecheck::cli
