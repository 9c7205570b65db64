#pragma once

#include "properties/subject/descriptor.hpp"

namespace squarecheck::rectangles {

const Descriptor& descriptor();

}  // namespace squarecheck::rectangles
