// Broken packers that measure the harness.
#pragma once

#include <string_view>
#include <vector>

#include "adversaries/faults/design.hpp"
#include "properties/subject/subject.hpp"

namespace squarecheck {

struct PlantedFault {
  std::string_view name;
  /// The claim that has to catch it. A claim about a packer's exact rules would give most faults away too
  /// cheaply.
  std::string_view claim;
  Subject subject;
};

/// A host for rectangles. `flags` has further words and their values, such as `can free,grow padding 2`.
Subject hosted(DesignMaker design, Flaw flaw, std::string_view flags = "");

/// Faults from public bug reports about atlas packers, each planted in a simple host. A subject says only
/// what its host can do.
std::vector<PlantedFault> host_faults();

/// Faults that show once something has been counted to `count`, each planted in a sound host.
std::vector<PlantedFault> counting_faults(std::uint64_t count);
/// Hosts that lose fill, memory, speed or a piece with age. The first is sound.
std::vector<PlantedFault> ageing_hosts();

/// The same hosts without a fault, in every mix of abilities. Each names no claim.
std::vector<PlantedFault> sound_hosts();

}  // namespace squarecheck
