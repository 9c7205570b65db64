#include "cli/output/finding.hpp"

#include <fmt/core.h>

#include "cli/output/json.hpp"
#include "cli/output/verdicts.hpp"

namespace squarecheck::cli {
namespace {

std::string& program_name() {
  static std::string name = "squarecheck";
  return name;
}

}  // namespace

std::vector<std::string> finding_lines(const Finding& finding, const Subject& subject) {
  std::vector<std::string> lines{finding.replay.empty() ? sequence_text(finding.sides, subject.units)
                                                        : brief_sequence_text(finding.sides, subject.units)};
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

Json misbehaviour_json(const Finding& finding, const Units& units) {
  return {{"kind", finding.misbehaviour},
          {"message", finding.explanation.front()},
          {"sides", sides_json(finding.sides, units)}};
}

void set_program_name(std::string_view name) { program_name() = shell_word(name); }

std::string replay_line(std::string_view what, std::string_view flags) {
  return fmt::format("{} replay {}{}", program_name(),
                     shell_word((what.starts_with('-') ? "./" : "") + std::string(what)), flags);
}

}  // namespace squarecheck::cli
