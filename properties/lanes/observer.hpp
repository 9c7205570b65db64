#pragma once

#include "properties/subject/subject.hpp"

namespace squarecheck::lanes {

std::unique_ptr<Observer> make_observer(const Subject& subject);

}  // namespace squarecheck::lanes
