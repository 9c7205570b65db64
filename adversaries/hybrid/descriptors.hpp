#pragma once

#include "properties/subject/descriptor.hpp"

namespace squarecheck::hybrid {

const Descriptor& descriptor();
const Descriptor& squares_descriptor();

}  // namespace squarecheck::hybrid
