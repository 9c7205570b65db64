#pragma once

#include "adversaries/search/objective.hpp"

namespace squarecheck {

/// Draws starts for restarts from what has been learned of a packer. Each is mostly a wasteful filler.
class Composer {
 public:
  Composer(const Trial& trial, const Knowledge& known, Random& random, Groups allowed)
      : trial_(trial),
        known_(known),
        random_(random),
        capabilities_(trial.subject().capabilities),
        allowed_(allowed) {}

  /// Where refusals are foreseen, the filler may stop anywhere, and a few mediums follow.
  Start filler_then_mediums();
  /// The filler spends the area, but for that of another size which is to be refused.
  Start filler_then_a_probe();
  /// The same, with one piece in the filler's midst. Few places are right for that, so little else is drawn.
  Start filler_with_an_intruder();

 private:
  [[nodiscard]] Groups group(Size piece) const { return group_of(piece.longer(), trial_.side()); }
  [[nodiscard]] MoveDistribution moves_in(const Niche& niche) const;
  Size draw(const std::vector<Threshold>& thresholds, Groups groups);
  Size last_piece();
  Size somewhat_above(Size size);
  Start begin_with(const Filler& filler, const Niche& niche);
  void add_rounds(Start& start, const Filler& filler, Repeat repeat);

  const Trial& trial_;
  const Knowledge& known_;
  Random& random_;
  const Capabilities& capabilities_;
  Groups allowed_;
};

}  // namespace squarecheck
