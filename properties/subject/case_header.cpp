#include "properties/subject/case_header.hpp"

#include <algorithm>

#include "engine/events/event_reader.hpp"
#include "engine/text/error.hpp"
#include "engine/text/limits.hpp"
#include "engine/text/number.hpp"
#include "engine/text/text.hpp"

namespace squarecheck {
namespace {

// The key and value of `# key: value`.
std::pair<std::string, std::string> entry_of(std::string_view comment) {
  const std::size_t colon = comment.find(':');
  if (colon == std::string_view::npos) return {};
  return {lower_case(trimmed(comment.substr(1, colon - 1))), std::string(trimmed(comment.substr(colon + 1)))};
}

void enter(CaseHeader& header, std::string_view line, Packers packers) {
  constexpr std::size_t most_words = 100;
  const auto [key, value] = entry_of(line);
  if (key == "format") {
    if (parse_count(value, 1, UINT32_MAX) > newest_format)
      throw BadValue(concat("this case has format ", value, ", and this version of squarecheck reads up to ",
                            newest_format));
    header.format = static_cast<int>(parse_count(value, 1, newest_format));
  }
  if (!header.has_key_of(line)) return;
  if (key == "claim") {
    header.claims.push_back(value);
    if (!packers.empty()) choose("claim", value, all_claim_ids(packers));
    return;
  }
  if (header.subject.size() == most_words) throw BadValue("the header is too long");
  header.subject.emplace_back(key, value);
  if (!packers.empty()) validate_last_word(header.subject, packers);
}

}  // namespace

bool CaseHeader::has_key_of(std::string_view comment) const {
  const auto [key, value] = entry_of(comment);
  const SubjectKey* known = subject_key(key);
  if (known == nullptr) return key == "claim";
  // A file that was typed by hand may well lack its format.
  const bool about_outside =
      std::find(subject.begin(), subject.end(), SubjectWords::value_type("packer", "exec")) != subject.end();
  const bool unmistakable = key == "pieces"
                                ? value == "rectangles"
                                : key == "can" || key == "reserve" || key == "padding" || key == "border";
  return known->format <= format || (unmistakable && (about_outside || key == "pieces"));
}

ClaimSet CaseHeader::claims_about(const Subject& about) const {
  ClaimSet named = 0;
  for (const std::string& id : claims) {
    if (const Claim* claim = about.catalog().find(id)) named |= claim->bit;
  }
  return named & about.possible_claims();
}

void CaseHeader::refuse_late_key(std::string_view line) const {
  if (line.starts_with('#') && has_key_of(line))
    throw BadValue(in_quotes(line) + " must stand at the top of the file");
}

CaseHeader read_case_header(Source& source, Packers packers) {
  CaseHeader header;
  while (source.peek_visible() == '#') {
    std::string_view line;
    while (line.empty()) line = trimmed(source.next_line().value_or("#"));
    header.last_comment = line;
    try {
      enter(header, line, packers);
    } catch (const BadValue& bad) {
      source.fail(bad.what());
    }
  }
  return header;
}

Events read_events(Source& source, const CaseHeader& header, const Subject& subject) {
  EventReader reader(source, subject, limits::held_squares);
  Events events;
  try {
    while (const std::optional<std::string_view> line = source.next_line()) {
      header.refuse_late_key(trimmed(*line));
      reader.stage_line(*line);
      for (const EventRun& run : reader.commit()) events.insert(events.end(), run.count, run.event);
    }
  } catch (const BadValue& bad) {
    source.fail(bad.what());
  }
  return events;
}

std::vector<std::string> all_claim_ids(Packers packers) {
  std::vector<std::string> ids;
  for (const Descriptor* kind : packers) {
    for (const std::string& id : kind->catalog->ids()) {
      if (std::find(ids.begin(), ids.end(), id) == ids.end()) ids.push_back(id);
    }
  }
  return ids;
}

}  // namespace squarecheck
