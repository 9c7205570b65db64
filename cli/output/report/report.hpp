// One self-contained HTML page about one or more runs.
#pragma once

#include "cli/output/finding.hpp"
#include "cli/output/verdicts.hpp"

namespace squarecheck::cli {

struct ReportedRun {
  std::string title;
  std::vector<std::string> remarks;
  Subject subject;
  std::vector<ClaimVerdict> verdicts;
  std::vector<Finding> findings;       ///< One for each refuted bound.
  std::optional<TestCase> given{};     ///< The case, if the run is about a single one.
  std::vector<std::string> refusal{};  ///< What became of its piece that was turned away, if any.
  std::vector<TraitFinding> traits{};
  std::string lead{};  ///< Lines that stand above everything else.
};

/// Runs each finding and each claim's witness again, to show it step by step.
std::string report_text(const std::vector<ReportedRun>& runs, const Status& status);

}  // namespace squarecheck::cli
