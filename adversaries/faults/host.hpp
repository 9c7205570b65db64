// A plain packer that does whatever its capabilities say, and has a switch for each fault.
#pragma once

#include "adversaries/faults/design.hpp"
#include "properties/subject/packer.hpp"

namespace squarecheck {

std::unique_ptr<Packer> make_host(const Capabilities& capabilities, DesignMaker design, Flaw flaw);

}  // namespace squarecheck
