#include "cli/output/finding.hpp"

#include <fmt/format.h>

#include "cli/output/verdicts.hpp"

namespace squarecheck::cli {
namespace {

std::string& program_name() {
  static std::string name = "squarecheck";
  return name;
}

std::string& first_argument() {
  static std::string word;
  return word;
}

}  // namespace

std::vector<std::string> finding_lines(const Finding& finding, const Subject& subject) {
  std::vector<std::string> lines{finding.replay.empty() && !finding.sent.events.empty() &&
                                         !subject.shows_rectangles()
                                     ? folded_text(finding.sent.events, subject.units)
                                     : brief_case_text(finding.sent, subject)};
  lines.insert(lines.end(), finding.explanation.begin(), finding.explanation.end());
  if (!finding.replay.empty()) lines.push_back("replay: " + finding.replay);
  return lines;
}

std::string finding_text(const Finding& finding, const Subject& subject) {
  std::string text = finding.misbehaviour.empty()
                         ? fmt::format("{} is refuted{} by\n", finding.claim->id,
                                       finding.documented ? ", as documented," : "")
                         : fmt::format("The packer misbehaved ({}) on\n", finding.misbehaviour);
  for (const std::string& line : finding_lines(finding, subject)) text += "  " + line + '\n';
  return text;
}

void set_program_name(std::string_view name, std::string_view argv0) {
  program_name() = shell_word(name);
  first_argument() = argv0;
}

const std::string& called_as() { return first_argument(); }

std::string replay_line(std::string_view what, std::string_view flags) {
  return fmt::format("{} replay {}{}", program_name(),
                     shell_word((what.starts_with('-') ? "./" : "") + std::string(what)), flags);
}

}  // namespace squarecheck::cli
