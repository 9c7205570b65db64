#pragma once

#include "properties/subject/descriptor.hpp"

namespace squarecheck::lanes {

/// Without its families and its proof, which adversaries/lanes adds.
const Descriptor& bare_descriptor();

}  // namespace squarecheck::lanes
