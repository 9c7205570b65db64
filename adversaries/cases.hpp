// The numbered cases of a run. Case i depends on the subject, the seed and i, and on nothing else.
#pragma once

#include <optional>
#include <string>

#include "adversaries/generators/exhaustive.hpp"
#include "adversaries/generators/history.hpp"
#include "adversaries/search/objective.hpp"
#include "properties/trial/tally.hpp"

namespace squarecheck {

/// Case 0 is the empty sequence, and the hand-built families follow. After them come generated cases, with a
/// restart of the search at regular intervals. For an outside packer, some cases among all those are
/// blocks of the exhaustive list, and some are long histories.
class Cases {
 public:
  Cases(const Subject& subject, ClaimSet claims, std::uint64_t seed);

  /// A case that passes the trial's limits on sheets counts, but adds nothing else.
  void add_to(Tally& tally, std::uint64_t number);
  /// Leaves the case finished in `trial()`. A block of the exhaustive list gives way to the next case.
  Origin run(std::uint64_t number);
  /// The same if the case is a long history, giving how far it got. Otherwise it does nothing.
  std::optional<Counts> run_history(std::uint64_t number);

  Trial& trial() { return trial_; }

 private:
  Origin run_ordinary(std::uint64_t number);

  [[nodiscard]] std::uint64_t histories_before(std::uint64_t number) const;
  bool search(std::uint64_t restart, std::uint64_t number);
  [[nodiscard]] std::uint64_t blocks_before(std::uint64_t number) const;

  Trial trial_;
  std::uint64_t seed_;
  std::vector<std::unique_ptr<Objective>> objectives_;  // The restarts take turns among these.
  std::unique_ptr<Exhaustive> exhaustive_;
  std::vector<std::pair<std::uint64_t, History>> first_histories_;  // By rising case number.
};

/// The list that a run goes through: all of it up to `longest` events, or if that is zero, the one that an
/// ordinary run spends a part of its time on. Null if there is none. Throws BadValue for too many sheets.
std::unique_ptr<Exhaustive> exhaustive_list(const Subject& subject, std::size_t longest,
                                            std::uint64_t most = INT64_MAX);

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
