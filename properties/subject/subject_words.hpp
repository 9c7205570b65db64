// Reads a subject from the words that flags, case files and run folders share.
#pragma once

#include "properties/subject/words.hpp"

namespace squarecheck {

/// The kinds of packer that words may name. The usual one comes first.
using Packers = std::span<const Descriptor* const>;

/// Those that `--packer` takes.
std::vector<std::string> built_in_names(Packers packers);

/// Later words override earlier ones. An outside packer is left without a maker. Throws BadValue.
Subject subject_of(const SubjectWords& words, Packers packers);

/// Throws BadValue if the last word is wrong in itself, or for the packer that an earlier one names.
void validate_last_word(const SubjectWords& words, Packers packers);

}  // namespace squarecheck
