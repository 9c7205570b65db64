#include "cli/input/case_header.hpp"

#include <fmt/core.h>

#include "cli/input/error.hpp"
#include "cli/input/number.hpp"
#include "cli/input/text.hpp"

namespace squarecheck::cli {
namespace {

// The key and value of `# key: value`.
std::pair<std::string, std::string> entry_of(std::string_view comment) {
  const std::size_t colon = comment.find(':');
  if (colon == std::string_view::npos) return {};
  return {lower_case(trimmed(comment.substr(1, colon - 1))), std::string(trimmed(comment.substr(colon + 1)))};
}

void enter(CaseHeader& header, const std::string& key, const std::string& value) {
  constexpr std::size_t most_words = 100;
  if (key == "format" && parse_count(value, 1, UINT32_MAX) > case_format) {
    throw BadValue(fmt::format("this case has format {}, and this version of squarecheck reads up to {}",
                               value, case_format));
  }
  if (key == "claim") header.claim = &all_claims()[choose("claim", value, claim_ids())];
  if (!is_subject_key(key)) return;
  if (header.subject.size() == most_words) throw BadValue("the header is too long");
  validate_word(key, value);
  header.subject.emplace_back(key, value);
}

}  // namespace

bool is_header_comment(std::string_view line) {
  const std::string key = entry_of(line).first;
  return key == "claim" || is_subject_key(key);
}

CaseHeader read_case_header(Source& source) {
  CaseHeader header;
  while (source.peek_visible() == '#') {
    std::string_view line;
    while (line.empty()) line = trimmed(source.next_line().value_or("#"));
    header.last_comment = line;
    try {
      const auto [key, value] = entry_of(line);
      enter(header, key, value);
    } catch (const BadValue& bad) {
      source.fail(bad.what());
    }
  }
  return header;
}

std::string case_text(const Subject& subject, const Claim& claim, std::span<const Length> sides,
                      std::string_view remark) {
  std::string text = fmt::format("# format: {}\n# claim: {}\n", case_format, claim.id);
  for (const auto& [key, value] : words_of(subject)) text += fmt::format("# {}: {}\n", key, value);
  if (!remark.empty()) text += "# note: " + printable(remark) + '\n';
  return sides.empty() ? text : text + sequence_text(sides, subject.units, '\n') + '\n';
}

std::vector<std::string> claim_ids(ClaimSet claims) {
  std::vector<std::string> ids;
  for (const Claim* claim : claims_in(claims)) ids.emplace_back(claim->id);
  return ids;
}

}  // namespace squarecheck::cli
