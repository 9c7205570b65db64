// The verdicts of a run, as every format shows them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "properties/judge/tally.hpp"

namespace squarecheck::cli {

enum ExitCode : int { exit_ok = 0, exit_violation = 1, exit_bad_input = 2, exit_undecided = 3 };

struct ClaimVerdict {
  const Claim* claim = nullptr;
  Verdict verdict = Verdict::unexercised;
  Verdict expected = Verdict::holds;
  bool unexpected = false;  ///< Something was violated that is not a documented erratum.
  Record record;

  /// `holds`, `refuted (erratum)`, ...
  [[nodiscard]] std::string words() const;
  /// A few digits, or a dash.
  [[nodiscard]] std::string brief_margin() const;
  /// The sequence with the least margin; without margins, the first violation.
  [[nodiscard]] const Case& witness() const;
};

std::vector<ClaimVerdict> verdicts_of(const Subject& subject, ClaimSet claims, const Tally& tally);

ExitCode exit_code(const std::vector<ClaimVerdict>& verdicts);

std::string verdict_table(const std::vector<ClaimVerdict>& verdicts);
std::string verdict_csv(const std::vector<ClaimVerdict>& verdicts, const Units& units);

/// Such as `brubach on the unit square, r1=0.67, budget 0.375`.
std::string subject_text(const Subject& subject);

/// A line on what a clean run has left out, or nothing.
std::string not_tried_text(const Subject& subject);

inline std::string_view event_word(const Subject& subject) { return subject.wide() ? "event" : "square"; }

/// As `folded_text`, with a wide case's sheet, and cut short if it would fill the screen.
std::string brief_case_text(const Case& given, const Subject& subject);

}  // namespace squarecheck::cli
