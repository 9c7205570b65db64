#include "cli/output/packing_scene.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "properties/free_space.hpp"

namespace squarecheck::cli {
namespace {

using Kind = Outline::Kind;

class Frame {
 public:
  explicit Frame(const Subject& subject) : layout(subject.side(), subject.settings), side_(subject.side()) {}

  [[nodiscard]] double share(Length length) const {
    return static_cast<double>(length.units) / static_cast<double>(side_.units);
  }
  [[nodiscard]] Rect square(const Placement& at, Length side) const {
    return {share(at.x), share(at.y), share(side), share(side)};
  }
  [[nodiscard]] Rect buffer(std::size_t k) const {
    return {share(layout.buffer_x(k)), share(layout.buffer_y(k)), share(layout.height(k)), 0.25};
  }
  /// The column that a square opened.
  [[nodiscard]] Rect column(const Step& step) const {
    const double width = share(layout.height(layout.size_class(step.side)));
    return {share(step.at.x) + share(step.side) - width, share(step.at.y), width, 0.25};
  }
  [[nodiscard]] Rect region(Shelf shelf) const {
    const auto row = [&](Length from, Length to, double y) {
      return Rect{share(from), y, share(to - from), 0.25};
    };
    switch (shelf) {
      case Shelf::b0: return row(layout.b0_start(), layout.p3_start(), 0.5);
      case Shelf::p1: return row({}, side_, 0);
      case Shelf::p2: return row({}, side_, 0.25);
      case Shelf::p3: return row(layout.p3_start(), side_, 0.5);
      case Shelf::p4: return row(layout.p4_start(), side_, 0.75);
      case Shelf::bottom: return {0, 0, 1, 0.5};
      case Shelf::top: return {0, 0.5, 1, 0.5};
      default: return {0.5, 0.5, 0.5, 0.5};
    }
  }

  Layout layout;

 private:
  Length side_;
};

void add_shelves(Scene& scene, const Frame& frame) {
  constexpr double narrowest_labelled = 0.03;
  constexpr double narrowest_drawn = 0.001;
  for (const Shelf shelf : {Shelf::p1, Shelf::p2, Shelf::p3, Shelf::p4, Shelf::b0}) {
    scene.outlines.push_back({Kind::shelf, frame.region(shelf), std::string(name(shelf))});
  }
  for (std::size_t k = 1; k < frame.layout.classes() && frame.buffer(k).width > narrowest_drawn; ++k) {
    const Rect rect = frame.buffer(k);
    scene.outlines.push_back(
        {Kind::buffer, rect, rect.width > narrowest_labelled ? fmt::format("b{}", k) : ""});
  }
}

void add_refusal(Scene& scene, const Frame& frame, const Subject& subject, std::span<const Step> steps,
                 Length side) {
  scene.refused_side = frame.share(side);
  if (steps.size() > most_steps_for_free_spot || scene.tiles.empty()) return;
  if (const auto spot = free_spot(steps, subject.side(), side)) {
    scene.outlines.push_back({Kind::free_spot, frame.square(*spot, side), "free", steps.size()});
  }
}

void mark_shortfall(Scene& scene, const Frame& frame, std::span<const Step> steps, Where where) {
  if (where.size_class != 0) {
    scene.outlines.push_back({Kind::fault, frame.buffer(where.size_class), "falls short", steps.size()});
    for (const Step& step : steps.first(steps.size() - 1)) {
      if (step.closed.column && frame.layout.size_class(step.side) == where.size_class) {
        scene.outlines.push_back({Kind::fault, frame.column(step), "", steps.size()});
      }
    }
  } else if (where.shelf != Shelf::none) {
    Rect rect = frame.region(where.shelf);
    double used = 0;
    for (const Step& step : steps) {
      if (step.at.shelf == where.shelf) used = std::max(used, frame.share(step.at.x + step.side));
    }
    if (used > 0 && (where.shelf == Shelf::p1 || where.shelf == Shelf::p2)) rect.width = used;
    scene.outlines.push_back(
        {Kind::fault, rect, fmt::format("{} falls short", name(where.shelf)), steps.size()});
  }
}

}  // namespace

Scene packing_scene(const Subject& subject, std::span<const Step> steps,
                    const std::optional<checker::Fault>& fault) {
  const Frame frame(subject);
  Scene scene;
  if (subject.is_brubach()) add_shelves(scene, frame);
  std::vector<std::size_t> step_of_tile;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    const Step& step = steps[i];
    if (!step.at) continue;
    const Groups group = group_of(step.side, subject.side());
    const bool in_column = subject.is_brubach() && group == group::very_small;
    scene.tiles.push_back(
        {frame.square(step.at, step.side), group, in_column ? frame.layout.size_class(step.side) : 0});
    step_of_tile.push_back(i);
    if (in_column && step.closed.column)
      scene.outlines.push_back({Kind::column, frame.column(step), "", i + 1});
  }
  scene.tile_title = [&units = subject.units, steps, numbers = std::move(step_of_tile)](std::size_t tile) {
    const Step& step = steps[numbers[tile]];
    return fmt::format("square {}: side {} at ({}, {})", numbers[tile] + 1, side_text(step.side, units),
                       length_text(step.at.x, units), length_text(step.at.y, units));
  };

  const auto refused = std::find_if(steps.begin(), steps.end(), [](const Step& step) { return !step.at; });
  if (fault && fault->kind == checker::FaultKind::overlap) {
    const checker::Box& shared = fault->shared;
    const Rect rect{frame.share({shared.x}), frame.share({shared.y}), frame.share({shared.width}),
                    frame.share({shared.height})};
    scene.outlines.push_back({Kind::fault, rect, "overlap", fault->index + 1});
  } else if (fault) {
    scene.outlines.push_back({Kind::fault, scene.tiles[fault->index].rect, "outside", fault->index + 1});
  } else if (refused != steps.end()) {
    add_refusal(scene, frame, subject, steps, refused->side);
  }
  return scene;
}

Scene trial_scene(const Trial& trial, const Reading* violation) {
  Scene scene = packing_scene(trial.subject(), trial.steps(), trial.fault());
  if (violation != nullptr && violation->after > 0) {
    mark_shortfall(scene, Frame(trial.subject()), std::span(trial.steps()).first(violation->after),
                   violation->where);
  }
  return scene;
}

}  // namespace squarecheck::cli
