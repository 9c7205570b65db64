// Hands a trace to the independent checker, as plain boxes.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "checker/checker.hpp"
#include "properties/subject/event.hpp"
#include "properties/subject/terms.hpp"

namespace squarecheck {

inline checker::Box box_of(const Step& step) {
  return {step.at.x.units, step.at.y.units, step.covers().width.units, step.covers().height.units};
}

/// It keeps its memory from one trace to the next.
class GeometryJudge {
 public:
  /// The fault's indices are those of steps. A piece without area covers nothing, and is never at fault.
  std::optional<checker::Fault> first_fault(std::span<const Step> steps, Size sheet, const Terms& terms);

 private:
  std::vector<checker::Box> boxes_;
  std::vector<checker::Stay> stays_;

  std::vector<std::size_t> box_of_piece_;
};

}  // namespace squarecheck
