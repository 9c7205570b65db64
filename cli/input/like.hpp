#pragma once

#include <string>

#include "properties/subject/subject.hpp"

namespace squarecheck::cli {

/// The sizes with an area in any file that `pack` or `check` reads, each once, in the subject's units. Throws
/// InputError.
std::vector<Size> sizes_in(const std::string& path, const Subject& subject);

}  // namespace squarecheck::cli
