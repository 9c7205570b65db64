#include <algorithm>
#include <memory>

#include "cli/output/scene.hpp"

namespace squarecheck::cli {

std::optional<Rect> window_around(const Rect& fault) {
  constexpr double plain_to_see = 0.025;
  constexpr double widest = 0.4;
  constexpr double finest = 1e-12;  // Doubles cannot place anything smaller.
  const double thin = std::min(fault.width, fault.height);
  const double whole = 3 * std::max(fault.width, fault.height);
  // A sliver is shown in part, so that its width can be seen.
  const double side = thin < finest ? whole : std::min(std::clamp(whole, 12 * thin, 50 * thin), widest);
  if (thin > plain_to_see || side > widest || side < finest) return std::nullopt;
  return Rect{fault.x + (fault.width - side) / 2, fault.y + (fault.height - side) / 2, side, side};
}

Scene zoomed(const Scene& scene, const Rect& window) {
  constexpr double beyond = 0.03;  // An edge where a shape is cut off must not show.
  const auto across = [&](double x) { return (x - window.x) / window.width; };
  const auto up = [&](double y) { return (y - window.y) / window.height; };
  const auto seen = [&](const Rect& r) -> std::optional<Rect> {
    const double x = std::max(across(r.x), -beyond);
    const double y = std::max(up(r.y), -beyond);
    const Rect part{x, y, std::min(across(r.x + r.width), 1 + beyond) - x,
                    std::min(up(r.y + r.height), 1 + beyond) - y};
    return std::min(part.width, part.height) < -beyond ? std::nullopt : std::optional(part);
  };
  Scene part;
  part.container = seen(scene.container).value_or(Rect{-1, -1, 0, 0});
  part.y_down = scene.y_down;
  const auto originals = std::make_shared<std::vector<std::size_t>>();
  for (std::size_t i = 0; i < scene.tiles.size(); ++i) {
    const std::optional<Rect> rect = seen(scene.tiles[i].rect);
    if (!rect) continue;
    part.tiles.push_back(scene.tiles[i]);
    part.tiles.back().rect = *rect;
    originals->push_back(i);
  }
  part.tile_title = [&scene, originals](std::size_t tile) { return scene.tile_title((*originals)[tile]); };
  if (scene.tile_name)
    part.tile_name = [&scene, originals](std::size_t tile) { return scene.tile_name((*originals)[tile]); };
  for (const auto& t : scene.triangles) {
    const auto [left, right] = std::minmax({t[0], t[2], t[4]});
    const auto [low, high] = std::minmax({t[1], t[3], t[5]});
    if (seen({left, low, right - left, high - low}))
      part.triangles.push_back({across(t[0]), up(t[1]), across(t[2]), up(t[3]), across(t[4]), up(t[5])});
  }
  for (const Outline& outline : scene.outlines) {
    if (const std::optional<Rect> rect = seen(outline.rect))
      part.outlines.push_back({outline.kind, *rect, "", outline.step, outline.gone});
  }
  return part;
}

}  // namespace squarecheck::cli
