#pragma once

#include "properties/subject/descriptor.hpp"

namespace squarecheck::lanes {

/// Our own packer, whole.
const Descriptor& descriptor();

}  // namespace squarecheck::lanes
