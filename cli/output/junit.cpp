#include "cli/output/junit.hpp"

#include <fmt/format.h>

#include "cli/output/formats.hpp"

namespace squarecheck::cli {

void JunitSuite::add(std::string_view name, Result result, std::string_view message,
                     const std::vector<std::string>& lines, std::chrono::milliseconds time) {
  ++counts_.at(static_cast<std::size_t>(result));
  std::string text;
  for (const std::string& line : lines) text += xml_escaped(line) + '\n';
  constexpr std::array tags{"system-out", "failure", "error", "skipped"};
  const std::string inside =
      result == Result::passed ? fmt::format("<system-out>{}\n{}</system-out>", xml_escaped(message), text)
      : text.empty() ? fmt::format("<{} message=\"{}\"/>", tags.at(static_cast<std::size_t>(result)),
                                   xml_escaped(message))
                     : fmt::format("<{0} message=\"{1}\">{2}</{0}>",
                                   tags.at(static_cast<std::size_t>(result)), xml_escaped(message), text);
  cases_ += fmt::format("    <testcase classname=\"squarecheck\" name=\"{}\" time=\"{}\">{}</testcase>\n",
                        xml_escaped(name), decimal_text(time.count(), 3), inside);
}

std::string JunitSuite::text(std::string_view name, std::chrono::milliseconds time) const {
  const auto [passed, failed, errors, skipped] = counts_;
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
      "  <testsuite name=\"squarecheck: {}\" tests=\"{}\" failures=\"{}\" errors=\"{}\" skipped=\"{}\" "
      "time=\"{}\">\n"
      "{}  </testsuite>\n</testsuites>\n",
      xml_escaped(name), passed + failed + errors + skipped, failed, errors, skipped,
      decimal_text(time.count(), 3), cases_);
}

std::string junit_text(const RunResult& run, const std::vector<Finding>& findings,
                       std::chrono::milliseconds time) {
  const Subject& subject = run.subject;
  const std::vector<ClaimVerdict> verdicts = run.verdicts();
  using Result = JunitSuite::Result;
  JunitSuite suite;
  for (const ClaimVerdict& entry : verdicts) {
    const std::string summary = fmt::format("{}; exercised {} times; least margin {}", entry.words(),
                                            entry.record.met, entry.brief_margin());
    std::vector<std::string> found;
    for (const Finding& finding : findings) {
      if (finding.claim != entry.claim || !finding.misbehaviour.empty()) continue;
      for (const std::string& line : finding_lines(finding, subject)) found.push_back(line);
    }
    const std::chrono::milliseconds share = time / verdicts.size();
    if (entry.unexpected) {
      suite.add(entry.claim->id, Result::failed, summary, found, share);
    } else if (entry.verdict == Verdict::unexercised) {
      suite.add(entry.claim->id, Result::skipped, "its premise was never met", {}, share);
    } else if (entry.verdict == Verdict::undecided) {
      suite.add(entry.claim->id, Result::skipped, "the run did not finish", {}, share);
    } else {
      suite.add(entry.claim->id, Result::passed, summary, found, share);
    }
  }
  for (const Finding& finding : findings) {
    if (!finding.misbehaviour.empty())
      suite.add("protocol", Result::failed, finding.misbehaviour, finding_lines(finding, subject));
  }
  if (!run.reason().empty())
    suite.add("run", Result::error, fmt::format("{}: {}", name(run.ending()), run.reason()));
  return suite.text(subject_text(subject), time);
}

}  // namespace squarecheck::cli
