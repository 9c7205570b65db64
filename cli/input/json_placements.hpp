#pragma once

#include "cli/input/placements.hpp"

namespace squarecheck::cli {

/// The boxes are the items of the file's one list, or of a list or map under a key such as `frames`, or else
/// the file's own members. `blank` gives the sheet. Throws InputError.
Placements read_json_placements(Source& source, const Placements& blank);

}  // namespace squarecheck::cli
