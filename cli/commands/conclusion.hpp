// How `verify` and `merge` begin and end.
#pragma once

#include "cli/command.hpp"
#include "cli/runs/checkpoint.hpp"
#include "cli/runs/trait_findings.hpp"

namespace squarecheck::cli {

/// Prints the seed and what is tested.
void announce(const Checkpoint& run, Format format);

class Conclusion final : public Result {
 public:
  /// Shrinks and saves what the run found, and enters into it what comes of that. Nothing is waited for past
  /// `end`, also when the report is drawn.
  Conclusion(Checkpoint& run, const Arguments& arguments,
             Supervisor::Clock::time_point end = Supervisor::Clock::time_point::max());

  [[nodiscard]] std::string text() const override;
  [[nodiscard]] std::string notes() const override { return findings_text() + remarks_text(); }
  [[nodiscard]] std::string json() const override;
  [[nodiscard]] std::string csv() const override { return verdict_csv(run()); }
  [[nodiscard]] bool tells(const std::string& reason) const override { return reason == status.undecided; }
  [[nodiscard]] JunitSuite junit() const override {
    return verdict_junit(run_.subject, run().verdicts(), findings_);
  }
  [[nodiscard]] std::string report() const override;

 private:
  /// With any error that has come since.
  [[nodiscard]] Checkpoint run() const;
  [[nodiscard]] std::string findings_text() const;
  [[nodiscard]] std::string remarks_text() const;

  std::shared_ptr<Supervisor> supervisor_;
  Supervisor::Deadline deadline_;
  std::vector<Finding> findings_;
  std::vector<TraitFinding> traits_;
  Checkpoint run_;
  std::optional<std::string> token_flags_;  // Those that a seed token needs, if this command has them all.
};

}  // namespace squarecheck::cli
