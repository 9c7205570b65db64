#pragma once

#include <map>

#include "engine/driver/packer.hpp"

namespace squarecheck {

/// Asks a packer how it answers on a new sheet, which resets it.
class FreshSheets {
 public:
  explicit FreshSheets(Packer& packer) : packer_(packer) {}

  /// They end early where an event does not apply.
  const std::vector<Step>& answers(const TestCase& question) {
    constexpr std::size_t most_known = 1U << 14U;
    if (const auto found = known_.find(question); found != known_.end()) return found->second;
    if (known_.size() == most_known) known_.clear();
    packer_.reset(question.sheet);
    Occupancy occupancy(question.sheet);
    std::vector<Step> answered;
    for (const Event& event : question.events) {
      if (!event.applies_to(occupancy)) break;
      Step& step = answered.emplace_back(event);
      step.prepare(occupancy);
      packer_.answer(step);
      step.enter_into(occupancy);
    }
    return known_[question] = std::move(answered);
  }
  bool takes(Size sheet, Size piece) { return !answers({sheet, {piece}}).front().turned_away(); }

 private:
  Packer& packer_;
  std::map<TestCase, std::vector<Step>> known_;  // Exhaustive runs ask the same again and again.
};

}  // namespace squarecheck
