// Which of a folder's files are for `check` to judge.
#pragma once

#include <filesystem>
#include <string>
#include <variant>
#include <vector>

#include "cli/input/atlases/placements.hpp"

namespace squarecheck::cli {

struct Listing {
  std::vector<std::string> files;
  std::vector<std::string> excluded;  ///< Files, and whole folders.
};

/// Whether a pattern matches the path as it is written, or any run of the names in its part `below` the
/// operand.
bool is_excluded(const std::filesystem::path& path, const std::filesystem::path& below,
                 const std::vector<std::string>& patterns);

/// The files in a folder and below it, sorted. Hidden names and links to folders are left out. Throws
/// InputError.
Listing files_below(const std::filesystem::path& folder, const std::vector<std::string>& excluding);

/// The placements in `options.path`, or else why it is passed over. Throws InputError if it has the marks of
/// an atlas and cannot be read.
std::variant<Placements, std::string> read_if_atlas(Source& source, const ReadOptions& options);

}  // namespace squarecheck::cli
