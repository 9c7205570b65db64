// The picture and the report of one case, from a trial that has kept its judgements.
#pragma once

#include "cli/output/report/report.hpp"
#include "properties/trial/trial.hpp"

namespace squarecheck::cli {

/// Runs the case, and gives its violations: first those of the `named` claim, and documented errata last.
std::vector<Judgement> run_for_violations(Trial& trial, const TestCase& sent, const Claim* named);

/// `found` are the trial's violations, of which the first is marked. Without any, a refusal is explained. The
/// lines of `lead` open the caption.
std::string case_svg(const Trial& trial, const std::vector<Judgement>& found, std::string_view lead = {});

/// `command` replays the case.
ReportedRun case_report(const std::string& title, Trial& trial, const std::vector<Judgement>& found,
                        const std::string& command);

/// What became of the piece that was turned away, and whether it would have fitted. Empty if there is none.
std::vector<std::string> refusal_lines(const Trial& trial);

}  // namespace squarecheck::cli
