#include "properties/judge/geometry.hpp"

namespace squarecheck {

std::optional<checker::Fault> GeometryJudge::first_fault(std::span<const Step> steps, Size sheet,
                                                         const Terms& terms) {
  constexpr std::size_t no_box = ~std::size_t{0};
  const bool plain = !terms.free && !terms.pages;
  boxes_.clear();
  stays_.clear();
  step_of_box_.clear();
  box_of_piece_.clear();
  for (std::size_t i = 0; i < steps.size(); ++i) {
    const Step& step = steps[i];
    if (step.event.frees()) {
      const std::size_t box = box_of_piece_[step.event.freed()];
      if (box != no_box) stays_[box].until = boxes_.size();
      continue;
    }
    const bool covers = step.at && step.event.shorter() >= eps;
    if (terms.free) box_of_piece_.push_back(covers ? boxes_.size() : no_box);
    if (!covers) continue;
    boxes_.push_back(box_of(step));
    step_of_box_.push_back(i);
    if (!plain) stays_.push_back({step.page});
  }
  std::optional<checker::Fault> fault = checker::first_fault(
      boxes_, stays_,
      {sheet.width.units, sheet.height.units, terms.padding.units, terms.border.units, terms.aliases});
  if (fault) {
    fault->index = step_of_box_[fault->index];
    fault->other = step_of_box_[fault->other];
  }
  return fault;
}

}  // namespace squarecheck
