// Traces that no packer would give, for showing that a claim can fail. Lengths are in ten-thousandths.
#pragma once

#include <gtest/gtest.h>

#include "properties/tests/sides.hpp"
#include "properties/trial/trial.hpp"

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

/// By how many millionths of the container a part of a claim holds over a scripted trace, at the least.
inline std::optional<std::int64_t> scripted_margin(const Descriptor& packer, const char* id,
                                                   const std::vector<Step>& trace, std::size_t part = 0) {
  Subject subject(packer);
  const Claim& claim = subject.catalog().named(id);
  const Trial trial = scripted_trial(subject, claim.bit, trace);
  const Outcome& outcome = trial.outcomes()[claim.parts.at(part)];
  if (!outcome.least) return std::nullopt;
  EXPECT_EQ(outcome.violated_after.has_value(), outcome.least->slack < Area{});
  return static_cast<std::int64_t>(outcome.least->slack.units / (subject.whole().units / 1'000'000));
}

}  // namespace squarecheck
