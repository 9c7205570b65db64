#include "cli/output/packing_scene.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "engine/events/free_space.hpp"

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

  for (const auto& [x, y, size] : subject.capabilities.reserved)
    scene.outlines.push_back({Outline::Kind::reserve, rect_on(sheet, x, y, size), "reserved"});
  const auto shown = std::make_shared<std::vector<Stay>>();
  for (const Stay& stay : occupancy.stays()) {
    if (stay.page != page) continue;
    shown->push_back(stay);
    const std::size_t gone = stay.in_place() ? 0 : stay.until + 1;
    const Size own = stay.as_it_lies(stay.size);
    scene.tiles.push_back({rect_on(sheet, stay.at.x, stay.at.y, own), narrator->class_of(steps[stay.from]),
                           stay.from + 1, gone});
    if (stay.covers() != own)
      scene.outlines.push_back({Outline::Kind::held_room, rect_on(sheet, stay.at.x, stay.at.y, stay.covers()),
                                "", stay.from + 1, gone});
  }
  for (std::size_t step = 0; step < steps.size(); ++step) {
    if (const Size earlier = occupancy.before(step).sheet; earlier != occupancy.before(step + 1).sheet)
      scene.outlines.push_back({Outline::Kind::earlier_sheet, rect_on(sheet, {}, {}, earlier), "", step + 1});
  }

  const bool rectangles = subject.shows_rectangles();
  if (rectangles)
    scene.tile_name = [shown](std::size_t tile) { return std::to_string((*shown)[tile].piece); };
  scene.tile_title = [units = subject.units, rectangles, shown](std::size_t tile) {
    const Stay& stay = (*shown)[tile];
    return fmt::format("{} {}: {} {} at {}{}", rectangles ? "piece" : "square",
                       stay.piece + (rectangles ? 0 : 1), rectangles ? "size" : "side",
                       size_text(stay.size, units), point_text(stay.at.x, stay.at.y, units),
                       stay.rotated ? ", rotated" : "");
  };
}

void add_fault(Scene& scene, Size sheet, const Misplacement& fault) {
  const bool overlap = fault.kind == checker::FaultKind::overlap;
  const checker::Box box = overlap ? fault.shared : box_of(fault.stay);
  const char* label = overlap                                        ? "overlap"
                      : fault.kind == checker::FaultKind::outside    ? "outside"
                      : fault.kind == checker::FaultKind::misaligned ? "not aligned"
                      : fault.kind == checker::FaultKind::reserved   ? "reserved"
                                                                     : "too close";
  scene.outlines.push_back({Outline::Kind::fault,
                            rect_on(sheet, {box.x}, {box.y}, {{box.width}, {box.height}}), label,
                            fault.stay.from + 1});
}

// It is gone once anything but a further piece has changed the sheet.
void add_refusal(Scene& scene, const Subject& subject, std::span<const Step> steps,
                 const Occupancy& occupancy) {
  const std::optional<std::size_t> index = step_turned_away(subject, steps);
  if (!index) return;
  const Step& step = steps[*index];
  const auto rest = steps.subspan(*index + 1);
  const auto change =
      std::find_if_not(rest.begin(), rest.end(), [](const Step& later) { return later.event.is<Put>(); });
  const std::size_t gone =
      change == rest.end() ? 0 : *index + 2 + static_cast<std::size_t>(change - rest.begin());
  const Size sheet = occupancy.now().sheet;
  const auto stand_beside = [&](Size piece, const char* label) {
    scene.refused = {Outline::Kind::fault, rect_on(sheet, {}, {}, piece), label, *index + 1, gone};
  };
  if (step.drops_a_piece()) return stand_beside(occupancy.first_lost_at(*index)->size, "dropped");
  if (step.refused()) stand_beside(step.piece(), "refused");
  // A batch packer did not see the pieces in this order, so only the room that it left in the end counts.
  const std::size_t before = subject.online() ? *index : steps.size();
  if (before > most_steps_for_free_spot || (!subject.online() && scene.tiles.empty())) return;
  if (const auto spot = free_spot_before(before, occupancy, subject.capabilities, step.piece(), 0))
    scene.outlines.push_back({Outline::Kind::free_spot,
                              rect_on(sheet, spot->at.x, spot->at.y, spot->room_for(step.piece())), "free",
                              subject.online() ? *index + 1 : before, gone});
}

}  // namespace

std::vector<std::size_t> steps_turned_away(std::span<const Step> steps) {
  std::vector<std::size_t> found;
  std::uint32_t last_page = 0;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    if (steps[i].refused() || steps[i].drops_a_piece() || steps[i].evicts() ||
        (steps[i].page > 0 && last_page == 0))
      found.push_back(i);
    last_page = steps[i].event.is<Clear>() ? 0 : std::max(last_page, steps[i].page);
  }
  return found;
}

std::optional<std::size_t> step_turned_away(const Subject& subject, std::span<const Step> steps) {
  const std::vector<std::size_t> found = steps_turned_away(steps);
  if (found.empty()) return std::nullopt;
  return subject.online() ? found.back() : found.front();
}

std::vector<Scene> packing_scenes(const Subject& subject, std::span<const Step> steps,
                                  const std::optional<Misplacement>& fault) {
  const Occupancy occupancy = occupancy_after(subject.sheet(), steps);
  const Size sheet = occupancy.now().sheet;
  std::vector<std::uint32_t> pages{fault ? fault->stay.page : 0};
  if (!fault && !steps.empty() && steps.back().page > 0) pages.push_back(steps.back().page);
  for (const Stay& stay : occupancy.stays()) {
    if (pages.size() < most_pages && std::find(pages.begin(), pages.end(), stay.page) == pages.end())
      pages.push_back(stay.page);
  }

  std::vector<Scene> scenes(pages.size());
  for (std::size_t i = 0; i < pages.size(); ++i) {
    scenes[i].container = rect_on(sheet, {}, {}, sheet);
    add_tiles(scenes[i], subject, steps, occupancy, pages[i]);
    scenes[i].y_down = subject.outside;
    if (subject.capabilities.pages) scenes[i].heading = fmt::format("page {}", pages[i]);
  }
  fault ? add_fault(scenes.front(), sheet, *fault) : add_refusal(scenes.front(), subject, steps, occupancy);
  return scenes;
}

std::size_t steps_drawn(const Trial& trial, const Judgement* violation) {
  const std::size_t all = trial.steps().size();
  if (!sheet_changes(trial.subject().capabilities)) return all;
  return violation != nullptr ? violation->after
                              : step_turned_away(trial.subject(), trial.steps()).value_or(all - 1) + 1;
}

std::vector<Scene> trial_scenes(const Trial& trial, const Judgement* violation,
                                std::optional<std::size_t> count) {
  const Subject subject = trial.subject().on(trial.sheet());

  const auto steps = std::span(trial.steps()).first(count.value_or(steps_drawn(trial, violation)));
  const bool has_fault = trial.fault() && trial.fault()->stay.from < steps.size();
  std::vector<Scene> scenes = packing_scenes(subject, steps, has_fault ? trial.fault() : std::nullopt);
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
