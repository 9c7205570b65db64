#pragma once

#include "properties/subject/descriptor.hpp"

namespace squarecheck::lanes {

/// Our own packer.
const Descriptor& descriptor();

}  // namespace squarecheck::lanes
