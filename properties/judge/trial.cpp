#include "properties/judge/trial.hpp"

#include <algorithm>

#include "properties/judge/sink.hpp"

namespace squarecheck {
namespace {

bool inside(const Step& step, Length container) {
  const Length last = container - step.side;
  return step.at.x >= Length{} && step.at.y >= Length{} && step.at.x <= last && step.at.y <= last;
}

}  // namespace

Trial::Trial(const Subject& subject, ClaimSet claims)
    : subject_(subject),
      packer_(subject.make_packer()),
      ledger_(Layout(subject.side(), subject.settings)),
      claims_(claims),

      side_(subject.side()),
      whole_(subject.whole()),
      budget_(subject.budget().value_or(Area{})),
      has_ledger_(subject.is_brubach()),
      outcomes_(all_parts().size()) {}

void Trial::start() {
  packer_->reset();
  ledger_.reset();
  over_ = false;
  area_ = {};
  sent_ = 0;
  judged_after_ = 0;
  steps_.clear();
  readings_.clear();
  fault_.reset();
  for (Outcome& outcome : outcomes_) {
    outcome.met = 0;
    outcome.violated_after.reset();
    outcome.least.reset();
  }
}

void Trial::put(Length side) {
  if (over_) return;
  // Built in its place: copying a step that was just written field by field stalls the processor.
  const Step& step = *new (&steps_.emplace_back()) Step(packer_->put(side));
  area_ += squared(side);
  sent_ |= group_of(side, side_);
  judged_after_ = steps_.size();
  // A box outside, or more area than there is, is the checker's to report. The ledger's sums would overflow.
  const bool broken = step.at && (!inside(step, side_) || area_ > whole_);
  over_ = broken || !step.at;
  if (broken || !has_ledger_) return;
  if (keep_ != Keep::nothing) {
    judge_step<true>(step);
  } else {
    judge_step<false>(step);
  }
}

template <bool keep>
void Trial::judge_step(const Step& step) {
  if (step.at) {
    with_sink<claims::Rules, keep>(
        [&](auto& sink) { sink.require(0, claims::Rules::broken(ledger_, step)); });
    ledger_.record(step);
  }
  const Moment now{ledger_, area_, whole_, budget_, sent_, menu_, !step.at};
  const bool within_budget = !now.refused && area_ <= budget_;
  claims::for_each([&]<class C>(C) {
    with_sink<C, keep>([&]([[maybe_unused]] auto& sink) {
      if constexpr (requires { C::judge_packing(now, sink); }) C::judge_packing(now, sink);
      if constexpr (requires { C::judge(now, sink); }) {
        if (within_budget) C::judge(now, sink);
      }
    });
  });
}

void Trial::finish() {
  packer_->settle(steps_);
  if (steps_.empty()) {
    with_sink<claims::Constants>([&](auto& sink) {
      for (const char* broken : claims::Constants::broken(ledger_.layout())) sink.require(0, broken);
    });
  }
  judge_guarantee();
  judge_geometry();
}

void Trial::judge_guarantee() {
  with_sink<claims::Guarantee>([&](auto& sink) {
    Area so_far;
    for (const Step& step : steps_) {
      if ((so_far += squared(step.side)) <= budget_) sink.met(0);
    }
    if (refused()) sink.refusal(0, area_, budget_, Length{});
  });
}

void Trial::judge_geometry() {
  with_sink<claims::Geometry>([&](auto& sink) {
    const auto unplaced = [](const Step& step) { return !step.at || step.placed_side != step.side; };
    const auto end = std::find_if(steps_.begin(), steps_.end(), unplaced);
    boxes_.resize(static_cast<std::size_t>(end - steps_.begin()));
    std::transform(steps_.begin(), end, boxes_.begin(), box_of);
    fault_ = checker::first_fault(boxes_, side_.units, side_.units);
    const std::size_t sound = fault_ ? fault_->index : boxes_.size();
    sink.met(0, sound);
    if (sound == steps_.size() || !steps_[sound].at) return;
    judged_after_ = sound + 1;
    sink.require(0, fault_ ? "the checker found a fault"
                           : "the square was placed with a side other than the one sent");
  });
}

void Trial::run(std::span<const Length> sides) {
  start();
  for (const Length side : sides) put(side);
  finish();
}

void Trial::visit_with_sequels(const std::function<void()>& visit) {
  visit();
  std::vector<Sides> sequels;
  for (const Outcome& outcome : outcomes_) {
    if (!outcome.foresees_violation()) continue;
    Sides sequel = witness(outcome);
    if (std::find(sequels.begin(), sequels.end(), sequel) == sequels.end())
      sequels.push_back(std::move(sequel));
  }
  for (const Sides& sequel : sequels) {
    run(sequel);
    visit();
  }
}

bool Trial::violates(const Claim& claim) const {
  return std::any_of(claim.parts.begin(), claim.parts.end(),
                     [&](std::size_t part) { return outcomes_[part].violated_after.has_value(); });
}

const Outcome* Trial::tightest(const Claim& claim) const {
  const Outcome* found = nullptr;
  for (const std::size_t part : claim.parts) {
    const Outcome& outcome = outcomes_[part];
    if (outcome.least && (found == nullptr || *outcome.least < *found->least)) found = &outcome;
  }
  return found;
}

Sides Trial::sides(std::size_t count) const {
  Sides sides(std::min(count, steps_.size()));
  for (std::size_t i = 0; i < sides.size(); ++i) sides[i] = steps_[i].side;
  return sides;
}

Sides Trial::witness(const Outcome& outcome) const {
  Sides found = sides(outcome.least_after);
  if (outcome.next != Length{}) found.push_back(outcome.next);
  return found;
}

}  // namespace squarecheck
