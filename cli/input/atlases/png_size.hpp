#pragma once

#include "cli/input/atlases/placements.hpp"

namespace squarecheck::cli {

/// The size of the page's PNG, if that lies beside the atlas or in its Godot project: the one that the page
/// names, or for a lone page the one with the atlas's own name.
std::optional<Size> image_size(const Placements& placements, const Page& page);

/// Gives each page without a size that of its PNG. Adds a note on each such page, and on each whose PNG is
/// smaller than the atlas says.
void compare_with_images(Placements& placements);

}  // namespace squarecheck::cli
