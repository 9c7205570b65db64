// The two earlier packers that Brubach's paper compares itself with. The harness treats both as black boxes.
#pragma once

#include "properties/subject/descriptor.hpp"

namespace squarecheck::rivals {

const Descriptor& bricks_descriptor();
const Descriptor& moon_moser_descriptor();

}  // namespace squarecheck::rivals
