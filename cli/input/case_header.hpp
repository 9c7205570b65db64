// The comments at the top of a case file, which carry what a replay needs.
#pragma once

#include <span>
#include <string>

#include "cli/input/source.hpp"
#include "cli/input/subject_words.hpp"
#include "properties/claims/catalog.hpp"

namespace squarecheck::cli {

inline constexpr int case_format = 1;

struct CaseHeader {
  const Claim* claim = nullptr;
  SubjectWords subject;
  std::string last_comment;  ///< For `read_sequence`.
};

/// Reads the comment lines that a file starts with. Throws InputError.
CaseHeader read_case_header(Source& source);

/// Whether a comment line has one of the header's keys.
bool is_header_comment(std::string_view line);

/// A whole case file. A remark becomes a comment.
std::string case_text(const Subject& subject, const Claim& claim, std::span<const Length> sides,
                      std::string_view remark = {});

std::vector<std::string> claim_ids(ClaimSet claims = ~ClaimSet{0});

}  // namespace squarecheck::cli
