#include "cli/input/atlases/placements.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "engine/text/limits.hpp"
#include "engine/text/number.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {

namespace {

// A name is repeated in each of its faults, so a very long one loses its middle.
std::string shortened(std::string_view name) {
  if (name.size() <= limits::name_bytes) return std::string(name);
  const auto letter_start = [&](std::size_t at) {
    while (at > 0 && (static_cast<unsigned char>(name[at]) & 0xc0U) == 0x80) --at;
    return at;
  };
  return concat(name.substr(0, letter_start(limits::name_bytes / 2)), "...",
                name.substr(letter_start(name.size() - limits::name_bytes / 2)));
}

}  // namespace

void Placements::start_atlas(std::string format_name) {
  format = std::move(format_name);
  is_atlas = y_down = true;
  units = given.sheet.value_or(Units::of_pixels(1));
}

std::size_t Placements::add_page(std::string_view name, std::string_view width, std::string_view height,
                                 std::string image) {
  if (pages.size() == limits::pages)
    throw BadValue(fmt::format("there are more than {} pages", limits::pages));
  Page page{shortened(name), std::nullopt, std::move(image)};
  if (given.sheet) {
    page.size = given.sheet->container;
  } else if (!width.empty() && !height.empty()) {
    try {
      const Size size{parse_length(width, units, unit_side), parse_length(height, units, unit_side)};
      if (size.shorter() >= eps) page.size = size;
    } catch (const BadValue& bad) {
      throw BadValue(std::string("in the size of the sheet, ") + bad.what());
    }
  }
  pages.push_back(std::move(page));
  return pages.size() - 1;
}

void Placements::add(const Entry& entry) {
  if (boxes.size() == limits::held_squares)
    throw BadValue(fmt::format("there are more than {} boxes", limits::held_squares));
  std::array<std::string_view, 4> texts = entry.box;
  if (entry.swap_sides) std::swap(texts[2], texts[3]);

  constexpr Int128 farthest = Int128{unit_side.units} * 4;
  std::array<std::int64_t, 4> values{};
  bool exact = true;
  for (std::size_t i = 0; i < texts.size(); ++i) {
    const OnGrid value =
        i == 3 && texts[3] == texts[2] ? OnGrid{values[2], exact} : parse_on_grid(texts[i], units.decimals);
    values[i] = static_cast<std::int64_t>(std::clamp(value.floor, -farthest, farthest));
    exact = exact && value.exact && values[i] == value.floor;
  }
  if (!exact) std::copy(texts.begin(), texts.end(), off_grid[boxes.size()].begin());
  if (!entry.name.empty()) {
    names.resize(boxes.size());
    names.push_back(shortened(entry.name));
  }
  if (entry.page > 0) {
    page_numbers.resize(boxes.size());
    page_numbers.push_back(static_cast<std::uint32_t>(entry.page));
  }
  boxes.push_back({values[0], values[1], values[2], values[3]});
  lines.push_back(static_cast<std::uint32_t>(std::min<std::uint64_t>(entry.line, UINT32_MAX)));
}

void Placements::add_mesh(const std::vector<std::string_view>& points,
                          const std::vector<std::string_view>& corners,
                          std::array<std::string_view, 2> origin) {
  constexpr std::int64_t per_pixel = 1000;
  constexpr std::int64_t farthest = 500'000 * per_pixel;
  if (points.empty() && corners.empty()) return;
  if (points.empty() || corners.empty()) throw BadValue("a mesh needs both its points and its triangles");
  if (!units.pixels) throw BadValue("a mesh counts in pixels, so it does not go with --container");
  if (points.size() % 2 != 0 || corners.size() % 3 != 0)
    throw BadValue("a mesh needs its points in pairs of numbers, and its triangles in threes");
  if (corners.size() / 3 > limits::mesh_triangles)
    throw BadValue(fmt::format("a mesh has more than {} triangles", limits::mesh_triangles));
  std::vector<checker::Triangle> mesh(corners.size() / 3);
  const std::array start{parse_on_grid(origin[0], mesh_decimals), parse_on_grid(origin[1], mesh_decimals)};
  std::array<std::int64_t, 2> low{farthest, farthest};
  std::array<std::int64_t, 2> high{-farthest, -farthest};
  for (std::size_t i = 0; i < corners.size() * 2; ++i) {
    const std::size_t axis = i % 2;
    const std::string_view text = points[parse_count(corners[i / 2], 0, points.size() / 2 - 1) * 2 + axis];
    OnGrid value = parse_on_grid(text, mesh_decimals);
    value.floor += start[axis].floor;
    if (!value.exact || !start[axis].exact || value.floor > farthest || value.floor < -farthest)
      throw BadValue("the mesh's point " + in_quotes(text) +
                     " has more than three decimals, or is past 500,000");
    const auto at = mesh[i / 6][i / 2 % 3][axis] = static_cast<std::int64_t>(value.floor);
    low[axis] = std::min(low[axis], at);
    high[axis] = std::max(high[axis], at);
  }
  // The whole pixels around the triangles.
  const auto down = [](std::int64_t at) { return (at + farthest) / per_pixel - farthest / per_pixel; };
  boxes.back() = {down(low[0]), down(low[1]), -down(-high[0]) - down(low[0]), -down(-high[1]) - down(low[1])};
  off_grid.erase(boxes.size() - 1);
  meshes[boxes.size() - 1] = std::move(mesh);
}

std::optional<Size> Placements::size_on(const Units& other, std::size_t index) const {
  const auto written = off_grid.find(index);
  const auto on_grid = [&](std::size_t field, std::int64_t value) {
    return parse_on_grid(written == off_grid.end() ? length_text({value}, units) : written->second.at(field),
                         other.decimals);
  };
  const OnGrid width = on_grid(2, boxes[index].width);
  const OnGrid height = on_grid(3, boxes[index].height);
  const auto usable = [](const OnGrid& side) {
    return side.exact && side.floor >= 0 && side.floor <= unit_side.units;
  };
  if (!usable(width) || !usable(height)) return std::nullopt;
  return Size{{static_cast<std::int64_t>(width.floor)}, {static_cast<std::int64_t>(height.floor)}};
}

}  // namespace squarecheck::cli
