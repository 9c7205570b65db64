#include "cli/input/atlases/png_size.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <utility>

#include "cli/input/atlases/marks.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

std::string start_of(const std::filesystem::path& path) {
  std::error_code absent;
  std::string start(24, '\0');
  if (std::filesystem::is_regular_file(path, absent))
    std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
  return start;
}

std::optional<Size> png_size(const std::string& header) {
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

struct Image {
  std::string name;
  std::optional<Size> size;  // None for a Git LFS pointer.
  bool is_a_guess;
};

std::optional<Image> image_of(const Placements& placements, const Page& page) {
  const std::filesystem::path& atlas = placements.given.path;
  if (atlas.empty()) return std::nullopt;
  const std::filesystem::path folder = atlas.parent_path();
  const std::filesystem::path beside = folder / page.image.substr(page.image.find_last_of("/\\") + 1);
  std::vector<std::filesystem::path> paths{folder / std::filesystem::path(page.image).relative_path(),
                                           beside};
  if (std::filesystem::path(page.shared_as).is_absolute()) paths = {page.shared_as};
  // A page that names a JPEG does not mean the PNG beside it.
  const bool names_another_kind = names_an_image(page.image) && !lower_case(page.image).ends_with(".png");
  const std::size_t sure = paths.size() + (names_another_kind ? 0 : 1);
  if (placements.pages.size() == 1 && !page.only_that_image) {
    for (std::filesystem::path stem : {atlas.stem(), atlas.stem().stem()})
      paths.push_back(folder / (stem += ".png"));
  }
  for (std::size_t i = 0; i < paths.size(); ++i) {
    const std::string start = start_of(paths[i]);
    if (png_size(start) || is_lfs_pointer(start))
      return Image{printable(paths[i].filename().string()), png_size(start), i >= sure};
  }
  return std::nullopt;
}

// The loaders of Spine and DragonBones scale by the declared size, and libGDX's atlases look just like
// Spine's. msdf-atlas-gen has no loader.
bool loader_goes_by_the_image(std::string_view format) {
  return !is_one_of(format, {"libgdx", "dragonbones", "msdf-atlas-gen"});
}

std::string pixels_text(Size size) { return fmt::format("{}x{}", size.width.units, size.height.units); }

}  // namespace

std::filesystem::path godot_path(const std::filesystem::path& resource, const std::string& path) {
  constexpr std::string_view scheme = "res://";
  if (resource.empty()) return path;
  std::error_code absent;
  std::filesystem::path folder =
      std::filesystem::weakly_canonical(std::filesystem::absolute(resource, absent).parent_path(), absent);
  if (path.find("://") == std::string::npos) return (folder / path).lexically_normal();
  for (; path.starts_with(scheme); folder = folder.parent_path()) {
    if (std::filesystem::exists(folder / "project.godot", absent))
      return (folder / std::filesystem::path(path.substr(scheme.size())).relative_path()).lexically_normal();
    if (!folder.has_relative_path()) break;
  }
  return path;
}

std::optional<Size> image_size(const Placements& placements, const Page& page) {
  const std::optional<Image> image = image_of(placements, page);
  return image ? image->size : std::nullopt;
}

void compare_with_images(Placements& placements) {
  if (!placements.is_atlas || placements.given.sheet) return;
  std::size_t unknown = 0;
  for (Page& page : placements.pages) {
    const std::optional<Image> image = image_of(placements, page);
    if (!image) {
      unknown += page.size ? 0U : 1U;
      continue;
    }
    if (!image->size) {
      placements.notes.push_back(
          fmt::format("{} is a Git LFS pointer, so {}; `git lfs pull` fetches the image", image->name,
                      page.size ? "the declared size was taken on trust" : "the far edges were not judged"));
      continue;
    }
    const Size real = *image->size;
    if (!page.size) {
      page.size = real;
      placements.notes.push_back(fmt::format("the size {} is that of {}", pixels_text(real), image->name));
    } else if (real != *page.size && !image->is_a_guess && loader_goes_by_the_image(placements.format)) {
      placements.notes.push_back(
          fmt::format("{} is {}, which differs from the declared page of {}; it is judged by the image, as "
                      "its loader goes by that",
                      image->name, pixels_text(real), pixels_text(*std::exchange(page.size, real))));
    } else if (!real.holds(*page.size)) {
      placements.notes.push_back(
          fmt::format("{0} is {1}, smaller than the declared page of {2}; --pixels {1} judges by the image",
                      image->name, pixels_text(real), pixels_text(*page.size)));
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
