// Judges together the boxes that several files cut from one image.
#pragma once

#include "cli/check/inspection.hpp"

namespace squarecheck::cli {

/// Whether any of its pages may be another file's too.
bool may_share_an_image(const Placements& placements);

/// Each file has been judged alone. Where boxes of two of them meet, the later file gets the fault, and
/// borrows the other box. Throws InputError.
void judge_together(std::span<JudgedFile* const> files);

}  // namespace squarecheck::cli
