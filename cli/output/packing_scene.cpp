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

void add_tiles(Scene& scene, const Subject& subject, std::span<const Step> steps, const Occupancy& occupancy,
               std::uint32_t page) {
  const Size sheet = occupancy.now().sheet;
  const std::unique_ptr<Narrator> narrator = subject.make_narrator();
  if (!narrator->classes().empty()) scene.colours = narrator->classes();
  for (const Region& region : narrator->overlay(steps)) {
    scene.outlines.push_back({static_cast<Outline::Kind>(region.kind),
                              rect_on(sheet, region.x, region.y, region.size), region.label, region.step});
  }

  const auto shown = std::make_shared<std::vector<Stay>>();
  for (const Stay& stay : occupancy.stays()) {
    if (stay.page != page) continue;
    shown->push_back(stay);
    scene.tiles.push_back({rect_on(sheet, stay.at.x, stay.at.y, stay.covers()),
                           narrator->class_of(steps[stay.from]), stay.from + 1,
                           stay.in_place() ? 0 : stay.until + 1});
  }

  const bool rectangles = subject.shows_rectangles();
  if (rectangles)
    scene.tile_name = [shown](std::size_t tile) { return std::to_string((*shown)[tile].piece); };
  scene.tile_title = [units = subject.units, rectangles, shown](std::size_t tile) {
    const Stay& stay = (*shown)[tile];
    return fmt::format("{} {}: {} {} at ({}, {}){}", rectangles ? "piece" : "square",
                       stay.piece + (rectangles ? 0 : 1), rectangles ? "size" : "side",
                       size_text(stay.size, units), length_text(stay.at.x, units),
                       length_text(stay.at.y, units), stay.rotated ? ", rotated" : "");
  };
}

void add_fault(Scene& scene, Size sheet, const Misplacement& fault) {
  const bool overlap = fault.kind == checker::FaultKind::overlap;
  const checker::Box box = overlap ? fault.shared : box_of(fault.stay);
  const char* label = overlap                                     ? "overlap"
                      : fault.kind == checker::FaultKind::outside ? "outside"
                                                                  : "too close";
  scene.outlines.push_back({Outline::Kind::fault,
                            rect_on(sheet, {box.x}, {box.y}, {{box.width}, {box.height}}), label,
                            fault.stay.from + 1});
}

void add_refusal(Scene& scene, const Subject& subject, std::span<const Step> steps,
                 const Occupancy& occupancy) {
  const auto refused =
      std::find_if(steps.rbegin(), steps.rend(), [](const Step& step) { return step.refused(); });
  if (refused == steps.rend()) return;

  const Size sheet = occupancy.now().sheet;
  const auto step = static_cast<std::size_t>(steps.rend() - refused);
  scene.refused = {Outline::Kind::fault, rect_on(sheet, {}, {}, refused->piece()), "refused", step};
  if (steps.size() > most_steps_for_free_spot || scene.tiles.empty()) return;
  if (const auto spot = free_spot(occupancy, subject.capabilities, refused->piece()))
    scene.outlines.push_back({Outline::Kind::free_spot,
                              rect_on(sheet, spot->at.x, spot->at.y, spot->room_for(refused->piece())),
                              "free", steps.size()});
}

}  // namespace

std::vector<Scene> packing_scenes(const Subject& subject, std::span<const Step> steps,
                                  const std::optional<Misplacement>& fault) {
  const Occupancy occupancy = occupancy_after(subject.sheet(), steps);
  const Size sheet = occupancy.now().sheet;
  std::vector<std::uint32_t> pages{fault ? fault->stay.page : steps.empty() ? 0 : steps.back().page};
  for (const Stay& stay : occupancy.stays()) {
    if (pages.size() < most_pages && std::find(pages.begin(), pages.end(), stay.page) == pages.end())
      pages.push_back(stay.page);
  }

  std::vector<Scene> scenes(pages.size());
  for (std::size_t i = 0; i < pages.size(); ++i) {
    scenes[i].container = rect_on(sheet, {}, {}, sheet);
    add_tiles(scenes[i], subject, steps, occupancy, pages[i]);
    if (subject.capabilities.pages) scenes[i].title = fmt::format("page {}", pages[i]);
  }
  fault ? add_fault(scenes.front(), sheet, *fault) : add_refusal(scenes.front(), subject, steps, occupancy);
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
