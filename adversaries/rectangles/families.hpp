#pragma once

#include "properties/subject/descriptor.hpp"

namespace squarecheck::rectangles {

Families families();

}  // namespace squarecheck::rectangles
