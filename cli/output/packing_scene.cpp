#include "cli/output/packing_scene.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "properties/subject/free_space.hpp"

namespace squarecheck::cli {
namespace {

constexpr std::size_t most_pages = 8;

Rect rect_on(Size sheet, Length x, Length y, Size size) {
  const auto share = [&](Length length) {
    return static_cast<double>(length.units) / static_cast<double>(sheet.longer().units);
  };
  return {share(x), share(y), share(size.width), share(size.height)};
}

void add_tiles(Scene& scene, const Subject& subject, std::span<const Step> steps, std::uint32_t page) {
  const std::unique_ptr<Narrator> narrator = subject.make_narrator();
  if (!narrator->classes().empty()) scene.colours = narrator->classes();
  for (const Region& region : narrator->overlay(steps)) {
    scene.outlines.push_back({static_cast<Outline::Kind>(region.kind),
                              rect_on(subject.sheet(), region.x, region.y, region.size), region.label,
                              region.step});
  }
  constexpr std::size_t no_tile = ~std::size_t{0};
  std::vector<std::size_t> tile_of_piece;
  std::vector<std::size_t> numbers;  // Of each tile's piece, as messages count.
  for (std::size_t i = 0; i < steps.size(); ++i) {
    const Step& step = steps[i];
    if (step.event.frees()) {
      if (const std::size_t tile = tile_of_piece[step.event.freed()]; tile != no_tile)
        scene.tiles[tile].gone = i + 1;
      continue;
    }
    const bool shown = step.at && step.page == page;
    if (shown) numbers.push_back(subject.wide() ? tile_of_piece.size() : i + 1);
    tile_of_piece.push_back(shown ? scene.tiles.size() : no_tile);
    if (shown)
      scene.tiles.push_back(
          {rect_on(subject.sheet(), step.at.x, step.at.y, step.covers()), narrator->class_of(step), i + 1});
  }
  if (subject.wide()) scene.tile_name = [numbers](std::size_t tile) { return std::to_string(numbers[tile]); };
  std::vector<std::size_t> shown_steps(scene.tiles.size());
  std::transform(scene.tiles.begin(), scene.tiles.end(), shown_steps.begin(),
                 [](const Tile& tile) { return tile.step - 1; });
  scene.tile_title = [units = subject.units, wide = subject.wide(), steps, numbers,
                      shown_steps](std::size_t tile) {
    const Step& step = steps[shown_steps[tile]];
    return fmt::format("{} {}: {} {} at ({}, {}){}", wide ? "piece" : "square", numbers[tile],
                       wide ? "size" : "side", size_text(step.event, units), length_text(step.at.x, units),
                       length_text(step.at.y, units), step.turned ? ", turned" : "");
  };
}

void add_fault(Scene& scene, Size sheet, std::span<const Step> steps, const checker::Fault& fault) {
  const bool overlap = fault.kind == checker::FaultKind::overlap;
  const checker::Box box = overlap ? fault.shared : box_of(steps[fault.index]);
  const char* label = overlap                                     ? "overlap"
                      : fault.kind == checker::FaultKind::outside ? "outside"
                                                                  : "too close";
  scene.outlines.push_back({Outline::Kind::fault,
                            rect_on(sheet, {box.x}, {box.y}, {{box.width}, {box.height}}), label,
                            fault.index + 1});
}

void add_refusal(Scene& scene, const Subject& subject, std::span<const Step> steps) {
  const auto refused =
      std::find_if(steps.rbegin(), steps.rend(), [](const Step& step) { return step.refused(); });
  if (refused == steps.rend()) return;
  const auto step = static_cast<std::size_t>(steps.rend() - refused);
  scene.refused = {Outline::Kind::fault, rect_on(subject.sheet(), {}, {}, refused->event), "refused", step};
  if (steps.size() > most_steps_for_free_spot || scene.tiles.empty()) return;
  if (const auto spot = free_spot(steps, subject.sheet(), subject.terms, refused->event))
    scene.outlines.push_back({Outline::Kind::free_spot,
                              rect_on(subject.sheet(), spot->at.x, spot->at.y, spot->covers()), "free",
                              steps.size()});
}

}  // namespace

std::vector<Scene> packing_scenes(const Subject& subject, std::span<const Step> steps,
                                  const std::optional<checker::Fault>& fault) {
  std::vector<std::uint32_t> pages{fault ? steps[fault->index].page : steps.empty() ? 0 : steps.back().page};
  for (const Step& step : steps) {
    if (step.placed() && pages.size() < most_pages &&
        std::find(pages.begin(), pages.end(), step.page) == pages.end())
      pages.push_back(step.page);
  }
  std::vector<Scene> scenes(pages.size());
  for (std::size_t i = 0; i < pages.size(); ++i) {
    scenes[i].container = rect_on(subject.sheet(), {}, {}, subject.sheet());
    add_tiles(scenes[i], subject, steps, pages[i]);
    if (subject.terms.pages) scenes[i].title = fmt::format("page {}", pages[i]);
  }
  fault ? add_fault(scenes.front(), subject.sheet(), steps, *fault)
        : add_refusal(scenes.front(), subject, steps);
  return scenes;
}

std::vector<Scene> trial_scenes(const Trial& trial, const Reading* violation) {
  const Subject subject = trial.subject().on(trial.sheet());
  std::vector<Scene> scenes = packing_scenes(subject, trial.steps(), trial.fault());
  if (violation == nullptr || violation->after == 0) return scenes;
  for (const Region& region : subject.make_narrator()->shortfall(
           std::span(trial.steps()).first(violation->after), violation->where)) {
    scenes.front().outlines.push_back({Outline::Kind::fault,
                                       rect_on(subject.sheet(), region.x, region.y, region.size),
                                       region.label, violation->after});
  }
  return scenes;
}

}  // namespace squarecheck::cli
