#pragma once

#include <span>

#include "properties/subject/descriptor.hpp"

namespace squarecheck::cli {

using Packers = std::span<const Descriptor* const>;

/// Every kind of packer that the program knows. The usual one comes first.
Packers known_packers();

/// Those that `--packer` takes.
std::vector<std::string> built_in_names(Packers packers = known_packers());

}  // namespace squarecheck::cli
