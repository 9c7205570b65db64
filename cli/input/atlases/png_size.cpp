#include "cli/input/atlases/png_size.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>

#include "properties/text/text.hpp"

namespace squarecheck::cli {
namespace {

std::optional<Size> png_size(const std::filesystem::path& path) {
  std::error_code absent;
  std::string header(24, '\0');
  if (!std::filesystem::is_regular_file(path, absent) ||
      !std::ifstream(path, std::ios::binary).read(header.data(), std::ssize(header)))
    return std::nullopt;
  const auto big_endian = [&](std::size_t at) {
    Length value;
    for (const char byte : header.substr(at, 4))
      value = value * 256 + Length{static_cast<unsigned char>(byte)};
    return value;
  };
  const Size size{big_endian(16), big_endian(20)};
  const bool sound =
      header.starts_with("\x89PNG\r\n\x1a\n") && header.substr(12, 4) == "IHDR" && size.shorter() >= eps;
  return sound ? std::optional(size) : std::nullopt;
}

}  // namespace

std::vector<std::string> take_sizes_from_images(Placements& placements, const std::filesystem::path& atlas) {
  std::vector<std::string> notes;
  std::size_t unknown = 0;
  for (Page& page : placements.pages) {
    if (page.size) continue;
    // Only in the atlas's own folder, whatever path the file names.
    std::vector<std::filesystem::path> names{page.image.substr(page.image.find_last_of("/\\") + 1)};
    if (placements.pages.size() == 1)
      names.insert(names.end(), {atlas.stem() += ".png", atlas.stem().stem() += ".png"});
    for (const std::filesystem::path& name : names) {
      if (page.size || atlas == "-" || !(page.size = png_size(atlas.parent_path() / name))) continue;
      notes.push_back(fmt::format("the size {}x{} is that of {}", page.size->width.units,
                                  page.size->height.units, printable(name.string())));
    }
    unknown += page.size ? 0U : 1U;
  }
  if (unknown > 0) {
    notes.push_back(fmt::format(
        "{} no size, and no PNG lies beside it, so the far edges were not judged; --pixels WxH gives one",
        placements.pages.size() == 1
            ? "the atlas has"
            : fmt::format("{} of the atlas's pages {}", unknown, unknown == 1 ? "has" : "have")));
  }
  return notes;
}

}  // namespace squarecheck::cli
