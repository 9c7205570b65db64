// The sum of many trials. Adding and merging commute, so the result does not depend on how work was divided.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "properties/trial/counted.hpp"
#include "properties/trial/trial.hpp"

namespace squarecheck {

/// Where a case came from.
enum class Origin : std::uint8_t { hand_built, generated, search, exhaustive };
inline constexpr std::array<std::string_view, 4> origin_names{"hand-built", "generated", "search",
                                                              "exhaustive"};

struct Witness {
  std::uint64_t case_number = 0;
  TestCase sent;
  int generator = 0;  ///< The version under which the number stands for this case, or zero if none.
};

/// Margins are counted in bins: below zero, zero, below each of these, and the rest.
inline constexpr std::array margin_bin_limits{1e-12, 1e-9, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1};
using MarginBins = std::array<std::uint64_t, margin_bin_limits.size() + 3>;

/// About one part, or about a whole claim.
struct Record {
  std::uint64_t met = 0;
  std::array<std::uint64_t, origin_names.size()> violations{};  ///< Violating sequences, by Origin.
  std::optional<Witness> first_violation;  ///< The first on an ordinary sheet, if there is one.
  std::optional<Margin> least;
  Witness tightest;   ///< Reaches `least`. On a tie, that of the earliest case.
  MarginBins bins{};  ///< Each sequence counts once, with its least margin.

  /// A trait is broken again and again, so its shortest violation counts as the first.
  void merge(const Record& other, bool is_trait = false);
};

/// `undecided` is for a claim that held in a run which did not finish.
enum class Verdict : std::uint8_t { holds, refuted, unexercised, undecided };
std::string_view name(Verdict verdict);

struct Tally {
  explicit Tally(const Subject& subject)
      : parts(subject.catalog().parts().size()), catalog_(subject.kind->catalog) {}

  std::uint64_t cases = 0;
  std::uint64_t squares = 0;  ///< All events.
  std::vector<Record> parts;
  std::vector<std::uint64_t>
      exhausted;  ///< How many sequences of the exhaustive list were tried, by length from 1.

  Counts longest{};  ///< The most that any long history reached.

  void add_history(const Counts& reached);
  /// Counts a finished trial as one case, along with the refusals that it foresaw.
  void add(Trial& trial, std::uint64_t case_number, Origin origin);
  /// The same for one sequence of the exhaustive list, which had so many events, but counts no case.
  void add_exhausted(Trial& trial, std::uint64_t case_number, std::size_t length);
  void merge(const Tally& other);

  [[nodiscard]] Record record(const Claim& claim) const;
  /// A claim that is not refuted is unexercised unless the premise of every part was met.
  [[nodiscard]] Verdict verdict(const Claim& claim) const;
  /// Whether a part was violated that is not a documented erratum for this subject.
  [[nodiscard]] bool unexpected(const Claim& claim, const Subject& subject) const;

 private:
  std::shared_ptr<const Catalog> catalog_;
};

}  // namespace squarecheck
