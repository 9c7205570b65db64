#include "cli/check/atlas_files.hpp"

#include <fnmatch.h>

#include <algorithm>

#include "cli/input/atlases/marks.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

// Only the .tpsheet has the meshes.
bool was_made_from_a_tpsheet(const std::filesystem::path& file) {
  std::error_code absent;
  return lower_case(file.extension().string()) == ".meta" &&
         std::filesystem::is_regular_file(file.parent_path() / (file.stem().stem() += ".tpsheet"), absent);
}

bool may_quote_an_atlas(const std::filesystem::path& file) {
  return is_one_of(lower_case(file.extension().string()),
                   {".md", ".rst", ".html", ".c", ".cc", ".cpp", ".h", ".hpp", ".cs", ".gd", ".java", ".kt",
                    ".js", ".mjs", ".ts", ".lua", ".py", ".rs", ".sh"});
}

// Games keep levels and hit boxes as rectangles too.
bool fits_no_known_sheet(const Placements& rows) {
  return !rows.given.sheet && std::any_of(rows.boxes.begin(), rows.boxes.end(), [](const checker::Box& box) {
    return std::max({box.x, box.y, box.width, box.height}) > unit_side.units;
  });
}

}  // namespace

bool is_excluded(const std::filesystem::path& path, const std::filesystem::path& below,
                 const std::vector<std::string>& patterns) {
  return std::any_of(patterns.begin(), patterns.end(), [&](const std::string& given) {
    std::string pattern = std::filesystem::path(given).lexically_normal().string();
    if (pattern.ends_with('/')) pattern.pop_back();
    const auto matches = [&](const std::string& text) {
      return fnmatch(pattern.c_str(), text.c_str(), 0) == 0;
    };
    if (pattern.find('/') != std::string::npos &&
        (matches(path.lexically_normal().string()) || matches(path.lexically_normal().string() + '/')))
      return true;
    for (auto first = below.begin(); first != below.end(); ++first) {
      std::filesystem::path run;
      for (auto name = first; name != below.end(); ++name) {
        if (matches((run /= *name).string()) || matches('/' + run.string())) return true;
      }
    }
    return false;
  });
}

Listing files_below(const std::filesystem::path& folder, const std::vector<std::string>& excluding) {
  Listing found;
  try {
    for (std::filesystem::recursive_directory_iterator entry(folder), end; entry != end; ++entry) {
      std::error_code absent;
      const std::filesystem::path& path = entry->path();
      if (path.filename().string().starts_with('.')) {
        entry.disable_recursion_pending();
      } else if (!excluding.empty() && is_excluded(path, path.lexically_relative(folder), excluding)) {
        entry.disable_recursion_pending();
        found.excluded.push_back(path.string());
      } else if (entry->is_regular_file(absent)) {
        found.files.push_back(path.string());
      }
    }
  } catch (const std::filesystem::filesystem_error& error) {
    throw InputError(concat("cannot list all of ", printable(folder.string()), ": ", error.code().message()));
  }
  std::sort(found.files.begin(), found.files.end());
  std::sort(found.excluded.begin(), found.excluded.end());
  return found;
}

std::variant<Placements, std::string> read_if_atlas(Source& source, const ReadOptions& options) {
  const std::string unmarked = "it has the marks of no atlas format";
  if (was_made_from_a_tpsheet(options.path)) return "the .tpsheet beside it is judged in its place";
  if (is_lfs_pointer(source.first_bytes(32))) return "it is a Git LFS pointer";
  const Marks marks = marks_of(source, options.sheet.has_value());
  if (may_quote_an_atlas(options.path) && marks != Marks::of_an_atlas) return "it is a program or a document";
  if (marks == Marks::none) return unmarked;
  try {
    Placements found = read_placements(source, options);
    if (marks >= Marks::of_a_file) return found;
    if (found.boxes.empty()) return unmarked;
    if (marks == Marks::json && !found.is_atlas && fits_no_known_sheet(found))
      return "it has rectangles, but does not say what sheet they lie on";
    return found;
  } catch (const InputError& error) {
    if (marks == Marks::json ||
        (marks == Marks::text && dynamic_cast<const Unrecognised*>(&error) != nullptr))
      return unmarked;
    if (marks == Marks::of_a_file && dynamic_cast<const NotAnAtlas*>(&error) != nullptr) return error.what();
    throw;
  }
}

}  // namespace squarecheck::cli
