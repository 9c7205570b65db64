#pragma once

#include "cli/input/atlases/placements.hpp"

namespace squarecheck::cli {

/// The file that a path in a Godot resource means. `res://` stands for the nearest folder above the resource
/// that has a project.godot. Without one, the path stays as it is.
std::filesystem::path godot_path(const std::filesystem::path& resource, const std::string& path);

/// The size of the page's PNG, if that can be found: the one that the page names, or for a lone page the one
/// with the atlas's own name.
std::optional<Size> image_size(const Placements& placements, const Page& page);

/// Gives a page the size of its PNG if it has none, or if the format's own loader goes by the image. Adds a
/// note on each such page, and on each whose PNG is smaller than the atlas says.
void compare_with_images(Placements& placements);

}  // namespace squarecheck::cli
