// A subject in the words that flags, case files and run folders share.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "properties/subject.hpp"

namespace squarecheck::cli {

/// `packer`, `set`, `budget`, `pixels` or `container`, each with its value.
using SubjectWords = std::vector<std::pair<std::string, std::string>>;

bool is_subject_key(std::string_view key);

/// Later words override earlier ones. The packer `exec` is left without a maker. Throws BadValue.
Subject subject_of(const SubjectWords& words);
/// Throws BadValue if this word is wrong whatever the others are.
void validate_word(const std::string& key, const std::string& value);

/// The words that differ from the defaults, in a fixed order and spelling.
SubjectWords words_of(const Subject& subject);

const std::vector<std::string>& top_rule_names();
std::string_view name(TopRule rule);

/// The place of `word` among `choices`. Throws BadValue, listing them.
std::size_t choose(std::string_view what, std::string_view word, const std::vector<std::string>& choices);

}  // namespace squarecheck::cli
