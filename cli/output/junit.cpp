#include "cli/output/junit.hpp"

#include <fmt/format.h>

#include "cli/output/formats.hpp"

namespace squarecheck::cli {
namespace {

std::string details(const Finding& finding, const Subject& subject) {
  std::string text;
  for (const std::string& line : finding_lines(finding, subject)) text += xml_escaped(line) + '\n';
  return text;
}

std::string test_case(std::string_view name, std::chrono::milliseconds time, std::string_view inside) {
  return fmt::format("    <testcase classname=\"squarecheck\" name=\"{}\" time=\"{}\">{}</testcase>\n", name,
                     decimal_text(time.count(), 3), inside);
}

}  // namespace

std::string junit_text(const Subject& subject, const std::vector<ClaimVerdict>& verdicts,
                       const std::vector<Finding>& findings, std::chrono::milliseconds time) {
  std::string cases;
  std::size_t tests = verdicts.size();
  std::size_t failures = 0;
  std::size_t skipped = 0;
  for (const ClaimVerdict& entry : verdicts) {
    const std::string summary = fmt::format("{}; exercised {} times; least margin {}", entry.words(),
                                            entry.record.met, entry.brief_margin());
    std::string found;
    for (const Finding& finding : findings) {
      if (finding.claim == entry.claim && finding.misbehaviour.empty()) found += details(finding, subject);
    }
    std::string inside = fmt::format("<system-out>{}\n{}</system-out>", summary, found);
    if (entry.unexpected) {
      ++failures;
      inside = fmt::format("<failure message=\"{}\">{}</failure>", summary, found);
    } else if (entry.verdict == Verdict::unexercised) {
      ++skipped;
      inside = "<skipped message=\"its premise was never met\"/>";
    }
    cases += test_case(entry.claim->id, time / verdicts.size(), inside);
  }
  for (const Finding& finding : findings) {
    if (finding.misbehaviour.empty()) continue;
    ++tests;
    ++failures;
    cases += test_case(
        "protocol", {},
        fmt::format("<failure message=\"{}\">{}</failure>", finding.misbehaviour, details(finding, subject)));
  }
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
      "  <testsuite name=\"{}\" tests=\"{}\" failures=\"{}\" errors=\"0\" skipped=\"{}\" time=\"{}\">\n{}  "
      "</testsuite>\n</testsuites>\n",
      xml_escaped("squarecheck: " + subject_text(subject)), tests, failures, skipped,
      decimal_text(time.count(), 3), cases);
}

}  // namespace squarecheck::cli
