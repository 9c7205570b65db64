#pragma once

#include "properties/subject/descriptor.hpp"

namespace squarecheck::rectangles {

/// Without its families and its proof, which adversaries/rectangles adds.
const Descriptor& bare_descriptor();

}  // namespace squarecheck::rectangles
