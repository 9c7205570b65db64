// A subject and a case in the words that flags, case files and run folders share.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "properties/subject/keys.hpp"

namespace squarecheck {

/// Such as `pixels` or `set`, each with its value.
using SubjectWords = std::vector<std::pair<std::string, std::string>>;

/// The words that differ from the defaults, in a fixed order and spelling.
SubjectWords words_of(const Subject& subject);

/// The oldest format of stored files that can hold this subject, these claims and these events.
int stored_format(const Subject& subject, ClaimSet claims = 0, std::span<const Event> events = {});

/// Why the subject cannot be tested as it is described, in the words of the flags. Empty if it can.
std::string contradiction(const Subject& subject);

/// The comments that open a case file. The remark must be one line.
std::string header_text(const Subject& subject, ClaimSet claims, std::string_view remark = {},
                        std::span<const Event> events = {});

/// A whole case file.
std::string case_text(const Subject& subject, ClaimSet claims, const TestCase& given,
                      std::string_view remark = {});

}  // namespace squarecheck
