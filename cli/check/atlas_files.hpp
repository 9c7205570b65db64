// Which of a folder's files are for `check` to judge.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "cli/input/atlases/placements.hpp"

namespace squarecheck::cli {

/// The files in a folder and below it, sorted. Hidden names and links to folders are left out. Throws
/// InputError.
std::vector<std::string> files_below(const std::filesystem::path& folder);

/// Whether a file that reading did not recognise is plainly no atlas, and not a damaged one.
bool is_plainly_no_atlas(const std::filesystem::path& file, const Unrecognised& why);

/// Whether it is a program or a document, which may quote an atlas; or a Unity .meta that was made from a
/// .tpsheet beside it, since only that one has the meshes.
bool is_not_worth_reading(const std::filesystem::path& file);

}  // namespace squarecheck::cli
