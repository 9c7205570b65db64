// Traces that no packer would give, for showing that a claim can fail. Lengths are in ten-thousandths.
#pragma once

#include "properties/judge/trial.hpp"
#include "properties/tests/sides.hpp"

namespace squarecheck {

class Scripted final : public Packer {
 public:
  explicit Scripted(std::vector<Step> steps) : steps_(std::move(steps)) {}
  void reset(Size /*sheet*/) override { next_ = 0; }
  void answer(Step& step) override { step = steps_.at(next_++); }

 private:
  std::vector<Step> steps_;
  std::size_t next_ = 0;
};

inline Step placed_at(std::int64_t side, std::int64_t x, std::int64_t y) {
  return {ten_thousandths(side), {ten_thousandths(x), ten_thousandths(y)}};
}
inline Step refused_side(std::int64_t side) {
  return {ten_thousandths(side), Placement::refused(Refusal::full)};
}

/// Makes the subject's packer give this trace, and runs it.
inline Trial scripted_trial(Subject& subject, ClaimSet claims, const std::vector<Step>& trace) {
  subject.maker = [trace](const Subject&) { return std::make_unique<Scripted>(trace); };
  Events sides;
  for (const Step& step : trace) sides.push_back(step.event);
  Trial trial(subject, claims);
  trial.run(sides);
  return trial;
}

}  // namespace squarecheck
