#include "cli/check/atlas_files.hpp"

#include <algorithm>

#include "engine/text/text.hpp"

namespace squarecheck::cli {

std::vector<std::string> files_below(const std::filesystem::path& folder) {
  std::vector<std::string> files;
  try {
    for (std::filesystem::recursive_directory_iterator entry(folder), end; entry != end; ++entry) {
      std::error_code absent;
      if (entry->path().filename().string().starts_with('.')) {
        entry.disable_recursion_pending();
      } else if (entry->is_regular_file(absent)) {
        files.push_back(entry->path().string());
      }
    }
  } catch (const std::filesystem::filesystem_error& error) {
    throw InputError(concat("cannot list all of ", printable(folder.string()), ": ", error.code().message()));
  }
  std::sort(files.begin(), files.end());
  return files;
}

bool is_plainly_no_atlas(const std::filesystem::path& file, const Unrecognised& why) {
  const std::string ending = lower_case(file.extension().string());
  if (is_one_of(ending, {".atlas", ".fnt", ".tpsheet", ".tpinfo"})) return false;
  return dynamic_cast<const NotAnAtlas*>(&why) != nullptr ||
         !is_one_of(ending, {".json", ".jsonl", ".xml", ".plist", ".csv", ".tsv"});
}

bool is_not_worth_reading(const std::filesystem::path& file) {
  const std::string ending = lower_case(file.extension().string());
  std::error_code absent;
  if (ending == ".meta")
    return std::filesystem::is_regular_file(file.parent_path() / (file.stem().stem() += ".tpsheet"), absent);
  return is_one_of(ending, {".md", ".rst", ".html", ".c", ".cc", ".cpp", ".h", ".hpp", ".cs", ".gd", ".java",
                            ".kt", ".js", ".mjs", ".ts", ".lua", ".py", ".rs", ".sh"});
}

}  // namespace squarecheck::cli
