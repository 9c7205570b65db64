#pragma once

#include <filesystem>

#include "cli/input/atlases/placements.hpp"

namespace squarecheck::cli {

/// Gives each page without a size that of its PNG, if that lies beside the atlas: the one that the page
/// names, or for a lone page the one with the atlas's own name. Gives a note on each page that had no size.
std::vector<std::string> take_sizes_from_images(Placements& placements, const std::filesystem::path& atlas);

}  // namespace squarecheck::cli
