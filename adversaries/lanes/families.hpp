#pragma once

#include "properties/subject/descriptor.hpp"

namespace squarecheck::lanes {

Families families();

}  // namespace squarecheck::lanes
