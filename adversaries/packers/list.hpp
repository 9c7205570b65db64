#pragma once

#include "properties/subject/subject_words.hpp"

namespace squarecheck {

/// Every kind of packer that the program knows.
Packers known_packers();

}  // namespace squarecheck
