// A plain packer that does whatever its capabilities say, and has a switch for each fault.
#pragma once

#include "adversaries/faults/design.hpp"
#include "engine/driver/packer.hpp"

namespace squarecheck {

std::unique_ptr<Packer> make_host(const Capabilities& capabilities, DesignMaker design, Flaw flaw);

}  // namespace squarecheck
