// Shows an attack's best so far, and leaves its last steps their time within the limit.
#pragma once

#include <atomic>
#include <chrono>

#include "adversaries/search/attack.hpp"
#include "cli/output/console.hpp"

namespace squarecheck::cli {

class AttackClock {
 public:
  /// An outside packer is timed on the plan's case to beat.
  AttackClock(const Subject& subject, const Attack& plan, Watch& watch);

  Pace operator()(const AttackProgress& progress);
  [[nodiscard]] std::string best_text() const;

 private:
  const Subject& subject_;
  bool by_area_;
  Watch& watch_;

  std::chrono::microseconds per_piece_{};  // Set aside for confirming the result one piece at a time.
  std::optional<Margin> best_;
  Watch::Duration improved_at_{};
  std::optional<Watch::Duration> interrupted_at_;
};

}  // namespace squarecheck::cli
