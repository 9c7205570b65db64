#pragma once

#include <chrono>

#include "cli/output/finding.hpp"
#include "cli/output/verdicts.hpp"

namespace squarecheck::cli {

/// One test case for each claim. An unexpected violation fails, an unexercised claim is skipped, and a
/// documented erratum passes. A packer that misbehaved adds a case that fails. The claims are judged
/// together, so each gets an equal share of the time.
std::string junit_text(const Subject& subject, const std::vector<ClaimVerdict>& verdicts,
                       const std::vector<Finding>& findings, std::chrono::milliseconds time);

}  // namespace squarecheck::cli
