#include "cli/output/finding.hpp"

#include <sstream>

#include <fmt/format.h>

#include "cli/output/verdicts.hpp"
#include "properties/subject/words.hpp"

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
  if (!finding.replay.empty())
    lines.push_back(
        (subject.can_run() ? "replay: " : "to replay it, add --exec and the packer's command to: ") +
        finding.replay);
  return lines;
}

std::string finding_text(const Finding& finding, const Subject& subject) {
  std::string text = !finding.misbehaviour
                         ? fmt::format("{} is refuted{} by\n", finding.claim->id,
                                       finding.documented ? ", as documented," : "")
                         : fmt::format("The packer misbehaved ({}) on\n", finding.misbehaviour->name());
  for (const std::string& line : finding_lines(finding, subject)) text += "  " + line + '\n';
  return text;
}

std::vector<std::string> last_words_lines(std::string_view text) {
  constexpr std::size_t most_bytes = 4000;
  text = text.substr(0, text.find_last_not_of("\r\n") + 1);
  if (text.empty()) return {};
  std::vector<std::string> shown{"The packer's standard error, as it failed:"};
  if (text.size() > most_bytes) shown.emplace_back("  | ...");
  std::istringstream lines{std::string(text.substr(text.size() - std::min(text.size(), most_bytes)))};
  for (std::string line; std::getline(lines, line);) {
    std::replace(line.begin(), line.end(), '\t', ' ');
    shown.push_back("  | " + printable(line));
  }
  return shown;
}

std::string subject_flags(const Subject& subject) {
  std::string flags;
  for (const auto& [key, value] : words_of(subject)) {
    if (key == "like" || (key == "packer" && subject.outside)) continue;
    flags += " --" + key + (subject_key(key)->value.empty() ? "" : ' ' + shell_word(value));
  }
  return flags;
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
