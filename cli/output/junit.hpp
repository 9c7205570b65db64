#pragma once

#include <chrono>

#include "cli/output/finding.hpp"
#include "cli/output/verdicts.hpp"

namespace squarecheck::cli {

/// One test case for each claim. An unexpected violation fails, a claim that is unexercised or undecided is
/// skipped, and a documented erratum passes. A packer that misbehaved adds a case that fails, and a run
/// without a verdict adds one with an error. The claims are judged together, so each gets an equal share of
/// the time.
std::string junit_text(const RunResult& run, const std::vector<Finding>& findings,
                       std::chrono::milliseconds time);

}  // namespace squarecheck::cli
