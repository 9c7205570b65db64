#pragma once

#include "properties/subject/subject.hpp"

namespace squarecheck::rectangles {

std::unique_ptr<Observer> make_observer(const Subject& subject);

}  // namespace squarecheck::rectangles
