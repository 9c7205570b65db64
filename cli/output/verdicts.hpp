// The verdicts of a run, as every format shows them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/output/finding.hpp"
#include "cli/output/junit.hpp"
#include "properties/trial/result.hpp"

namespace squarecheck::cli {

/// One test for each claim. An unexpected violation fails, a claim that is unexercised or undecided is
/// skipped, and a documented erratum passes. A packer that misbehaved adds a test that fails.
JunitSuite verdict_junit(const Subject& subject, const std::vector<ClaimVerdict>& verdicts,
                         const std::vector<Finding>& findings);

std::string verdict_table(const std::vector<ClaimVerdict>& verdicts);
/// A packer that misbehaved adds the row `protocol`.
std::string verdict_csv(const RunResult& run);

/// Such as `brubach on the unit square, r1=0.67, budget 0.375`.
std::string subject_text(const Subject& subject);

/// A line on what a clean run has left out, or nothing.
std::string not_tried_text(const Subject& subject);

inline std::string_view event_word(const Subject& subject) {
  return subject.shows_rectangles() ? "event" : "square";
}

/// As `folded_text`, with the sheet of a case of rectangles, and cut short if it would fill the screen.
std::string brief_case_text(const TestCase& given, const Subject& subject);

}  // namespace squarecheck::cli
