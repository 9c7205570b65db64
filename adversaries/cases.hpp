// The numbered cases of a run. Case i depends on the subject, the seed and i, and on nothing else.
#pragma once

#include <optional>
#include <string>

#include "adversaries/search/objective.hpp"
#include "properties/judge/tally.hpp"

namespace squarecheck {

/// Case 0 is the empty sequence, and the hand-built families follow. After them come generated cases, with a
/// restart of the search at regular intervals.
class Cases {
 public:
  Cases(const Subject& subject, ClaimSet claims, std::uint64_t seed);

  /// Leaves the case finished in `trial()`.
  Origin run(std::uint64_t number);
  Trial& trial() { return trial_; }

 private:
  bool search(std::uint64_t restart, std::uint64_t number);

  Trial trial_;
  std::uint64_t seed_;
  std::vector<std::unique_ptr<Objective>> objectives_;  // The restarts take turns among these.
};

/// Names one case of one run, as `v1-SEED-CASE`.
struct SeedToken {
  int version = 0;  ///< Of the packer's generator.
  std::uint64_t seed = 0;
  std::uint64_t case_number = 0;

  /// Nothing if the text does not have a token's form.
  static std::optional<SeedToken> parse(std::string_view text);
  [[nodiscard]] std::string text() const;
};

}  // namespace squarecheck
