#pragma once

#include "adversaries/faults/planted_fault.hpp"

namespace squarecheck {

/// Adds two benchmarks for each fault. Gives true.
bool register_time_to_find(const std::vector<PlantedFault>& faults);

}  // namespace squarecheck
