// Broken packers that measure the harness. Each is Brubach's packer with a changed setting, or behind a
// wrapper that spoils some of its answers; the engine itself has no fault switches.
#pragma once

#include "adversaries/faults/planted_fault.hpp"

namespace squarecheck::brubach {

std::vector<PlantedFault> planted_faults();

}  // namespace squarecheck::brubach
