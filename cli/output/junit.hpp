#pragma once

#include <array>
#include <chrono>

#include "cli/output/finding.hpp"
#include "cli/output/verdicts.hpp"

namespace squarecheck::cli {

/// A file of JUnit XML. All that it is given stays text.
class JunitSuite {
 public:
  enum class Result : std::uint8_t { passed, failed, error, skipped };

  void add(std::string_view name, Result result, std::string_view message,
           const std::vector<std::string>& lines = {}, std::chrono::milliseconds time = {});
  [[nodiscard]] std::string text(std::string_view name, std::chrono::milliseconds time) const;

 private:
  std::string cases_;
  std::array<std::size_t, 4> counts_{};  // By result.
};

/// One test case for each claim. An unexpected violation fails, a claim that is unexercised or undecided is
/// skipped, and a documented erratum passes. A packer that misbehaved adds a case that fails, and a run
/// without a verdict adds one with an error. The claims are judged together, so each gets an equal share of
/// the time.
std::string junit_text(const RunResult& run, const std::vector<Finding>& findings,
                       std::chrono::milliseconds time);

}  // namespace squarecheck::cli
