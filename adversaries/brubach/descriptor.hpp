#pragma once

#include "properties/subject/descriptor.hpp"

namespace squarecheck::brubach {

/// The paper's packer.
const Descriptor& descriptor();

}  // namespace squarecheck::brubach
