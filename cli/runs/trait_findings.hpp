// The traits that a run judged without being asked to: each kept, or broken with its shrunk case.
#pragma once

#include "cli/output/finding.hpp"
#include "cli/output/json.hpp"

namespace squarecheck::cli {

/// Shrinks each counterexample, if the packer can be run. No file is saved.
std::vector<TraitFinding> trait_findings(const RunResult& run);

/// Such as `kept`, or `broken on 2x2: 1 1x2`.
std::string trait_words(const TraitFinding& finding, const Subject& subject);

/// With a line on what traits are. Empty if there are none.
std::string trait_table(const std::vector<TraitFinding>& findings, const Subject& subject);

Json traits_json(const std::vector<TraitFinding>& findings, const Subject& subject);

}  // namespace squarecheck::cli
