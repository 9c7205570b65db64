// Broken packers that measure the harness. Each is Brubach's packer with a changed setting, or behind a
// wrapper that spoils some of its answers; the engine itself has no fault switches.
#pragma once

#include <string_view>
#include <vector>

#include "properties/subject.hpp"

namespace squarecheck {

struct PlantedFault {
  std::string_view name;
  /// The claim that has to catch it. `rules` or `constants` would give most faults away too cheaply.
  std::string_view claim;
  Subject subject;
};

std::vector<PlantedFault> planted_faults();

}  // namespace squarecheck
