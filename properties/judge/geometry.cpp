#include "properties/judge/geometry.hpp"

namespace squarecheck {

namespace {

bool has_box(const Step& step) { return step.at && step.event.width >= eps && step.event.height >= eps; }

std::size_t step_of_box(std::span<const Step> steps, std::size_t box) {
  std::size_t step = 0;
  while (!has_box(steps[step]) || box-- > 0) ++step;
  return step;
}

}  // namespace

std::optional<checker::Fault> GeometryJudge::first_fault(std::span<const Step> steps, Size sheet,
                                                         const Terms& terms) {
  constexpr std::size_t no_box = ~std::size_t{0};
  const bool frees = terms.free;
  const bool plain = !frees && !terms.pages;
  if (boxes_.size() < steps.size()) boxes_.resize(steps.size());
  const std::span<checker::Box> room(boxes_);
  std::size_t boxes = 0;
  stays_.clear();

  box_of_piece_.clear();
  for (const Step& step : steps) {
    if (step.event.frees()) {
      const std::size_t box = box_of_piece_[step.event.freed()];
      if (box != no_box) stays_[box].until = boxes;
      continue;
    }
    const bool covers = has_box(step);
    if (frees) box_of_piece_.push_back(covers ? boxes : no_box);
    if (!covers) continue;
    room[boxes++] = box_of(step);

    if (!plain) stays_.push_back({step.page});
  }
  std::optional<checker::Fault> fault = checker::first_fault(
      room.first(boxes), stays_,
      {sheet.width.units, sheet.height.units, terms.padding.units, terms.border.units, terms.aliases});
  if (fault) {
    fault->index = step_of_box(steps, fault->index);
    fault->other = step_of_box(steps, fault->other);
  }
  return fault;
}

}  // namespace squarecheck
