#include "cli/input/atlases/png_size.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>

#include "engine/text/text.hpp"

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

// `res://` stands for the nearest folder above the atlas that has a project.godot.
std::filesystem::path in_godot_project(const std::filesystem::path& atlas, std::string_view image) {
  constexpr std::string_view scheme = "res://";
  if (!image.starts_with(scheme)) return {};
  const auto within = std::filesystem::path(image.substr(scheme.size())).relative_path().lexically_normal();
  if (within.empty() || *within.begin() == "..") return {};
  std::error_code absent;
  for (auto folder = std::filesystem::absolute(atlas, absent).lexically_normal();
       folder.has_relative_path();) {
    folder = folder.parent_path();
    if (std::filesystem::exists(folder / "project.godot", absent)) return folder / within;
  }
  return {};
}

struct Image {
  std::string name;
  Size size;
};

std::optional<Image> image_of(const Placements& placements, const Page& page) {
  const std::filesystem::path& atlas = placements.given.path;
  if (atlas.empty()) return std::nullopt;
  std::vector<std::filesystem::path> paths{in_godot_project(atlas, page.image)};
  // Otherwise only in the atlas's own folder, whatever path the file names.
  if (paths[0].empty())
    paths[0] = atlas.parent_path() / page.image.substr(page.image.find_last_of("/\\") + 1);
  if (placements.pages.size() == 1 && !page.only_that_image) {
    for (std::filesystem::path stem : {atlas.stem(), atlas.stem().stem()})
      paths.push_back(atlas.parent_path() / (stem += ".png"));
  }
  for (const std::filesystem::path& path : paths) {
    if (const std::optional<Size> size = png_size(path))
      return Image{printable(path.filename().string()), *size};
  }
  return std::nullopt;
}

std::string pixels_text(Size size) { return fmt::format("{}x{}", size.width.units, size.height.units); }

}  // namespace

std::optional<Size> image_size(const Placements& placements, const Page& page) {
  const std::optional<Image> image = image_of(placements, page);
  return image ? std::optional(image->size) : std::nullopt;
}

void compare_with_images(Placements& placements) {
  if (!placements.is_atlas || placements.given.sheet) return;
  std::size_t unknown = 0;
  for (Page& page : placements.pages) {
    const std::optional<Image> image = image_of(placements, page);
    if (!image) {
      unknown += page.size ? 0U : 1U;
    } else if (!page.size) {
      page.size = image->size;
      placements.notes.push_back(
          fmt::format("the size {} is that of {}", pixels_text(image->size), image->name));
    } else if (image->size.width < page.size->width || image->size.height < page.size->height) {
      placements.notes.push_back(
          fmt::format("{0} is {1}, smaller than the declared page of {2}; --pixels {1} judges by the image",
                      image->name, pixels_text(image->size), pixels_text(*page.size)));
    }
  }
  if (unknown == 0) return;
  placements.notes.push_back(fmt::format(
      "{} no size, and no PNG lies beside it, so the far edges were not judged; --pixels WxH gives one",
      placements.pages.size() == 1
          ? "the atlas has"
          : fmt::format("{} of the atlas's pages {}", unknown, unknown == 1 ? "has" : "have")));
}

}  // namespace squarecheck::cli
