// Reads a subject from the words that flags, case files and run folders share.
#pragma once

#include "cli/packers/list.hpp"
#include "properties/subject/words.hpp"

namespace squarecheck::cli {

bool is_subject_key(std::string_view key);

/// Later words override earlier ones. An outside packer is left without a maker. Throws BadValue.
Subject subject_of(const SubjectWords& words, Packers packers = known_packers());

/// Throws BadValue if the last word is wrong in itself, or for the packer that an earlier one names.
void validate_last_word(const SubjectWords& words, Packers packers = known_packers());

}  // namespace squarecheck::cli
