#pragma once

#include "properties/case_file/subject_words.hpp"

namespace squarecheck::cli {

/// Every kind of packer that the program knows.
Packers known_packers();

}  // namespace squarecheck::cli
