// The comments at the top of a case file, which carry what a replay needs.
#pragma once

#include <string>

#include "engine/text/source.hpp"
#include "properties/subject/subject_words.hpp"

namespace squarecheck {

inline constexpr int newest_format = 4;

struct CaseHeader {
  int format = 1;
  std::vector<std::string> claims;  ///< Those that it names.
  SubjectWords subject;
  std::string last_comment;  ///< For `read_sequence`.

  /// Whether a comment line has one of the keys of this format. In format 1, the later keys are just remarks.
  [[nodiscard]] bool has_key_of(std::string_view comment) const;
  /// Those of its claims that can be judged of the subject.
  [[nodiscard]] ClaimSet claims_about(const Subject& about) const;
  /// Throws BadValue for a line among the events that belongs in the header.
  void refuse_late_key(std::string_view line) const;
};

/// Reads the comment lines that a file starts with. Each is checked against the packers, if any are given.
/// Throws InputError.
CaseHeader read_case_header(Source& source, Packers packers);

/// The events of a case file whose header has been read. Throws InputError.
Events read_events(Source& source, const CaseHeader& header, const Subject& subject);

/// Of all the packers, each once.
std::vector<std::string> all_claim_ids(Packers packers);

}  // namespace squarecheck
