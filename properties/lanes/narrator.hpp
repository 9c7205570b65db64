// The paper's shelves, buffers and columns, in words and in pictures.
#pragma once

#include "properties/subject/subject.hpp"

namespace squarecheck::lanes {

std::unique_ptr<Narrator> make_narrator(const Subject& subject);

}  // namespace squarecheck::lanes
