// Runs a campaign's targets, and turns what they report into case files.
#pragma once

#include "cli/output/console.hpp"
#include "cli/runs/campaign.hpp"
#include "fuzz/session.hpp"

namespace squarecheck::cli {

class Fuzzing {
 public:
  /// Opens or resumes the campaign in `plan.folder`. Throws if the targets are not installed.
  explicit Fuzzing(fuzz::SessionPlan plan);

  /// Fuzzes until `watch` has seen `until` pass, or the claim that was asked for is refuted.
  void run(fuzz::Target target, Watch& watch, Watch::Duration until);

  [[nodiscard]] const Campaign& campaign() const { return campaign_; }

 private:
  void empty_inbox(Watch& watch);
  void keep(const fs::path& input, Watch& watch);
  [[nodiscard]] bool found_what_was_asked() const;

  fuzz::SessionPlan plan_;
  Lock lock_;
  Campaign campaign_;
};

}  // namespace squarecheck::cli
