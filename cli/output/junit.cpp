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

std::string junit_text(const RunResult& run, const std::vector<Finding>& findings,
                       std::chrono::milliseconds time) {
  const Subject& subject = run.subject;
  const std::vector<ClaimVerdict> verdicts = run.verdicts();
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
    } else if (entry.verdict == Verdict::undecided) {
      ++skipped;
      inside = "<skipped message=\"the run did not finish\"/>";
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
  const std::size_t errors = run.reason().empty() ? 0 : 1;
  if (errors > 0)
    cases += test_case(
        "run", {}, fmt::format("<error message=\"{}: {}\"/>", name(run.ending()), xml_escaped(run.reason())));
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
      "  <testsuite name=\"{}\" tests=\"{}\" failures=\"{}\" errors=\"{}\" skipped=\"{}\" time=\"{}\">\n{}  "
      "</testsuite>\n</testsuites>\n",
      xml_escaped("squarecheck: " + subject_text(subject)), tests + errors, failures, errors, skipped,
      decimal_text(time.count(), 3), cases);
}

}  // namespace squarecheck::cli
