// What the proof assumes about the code around the rules. The model is made of the same.
#pragma once

#include <vector>

#include "properties/symbolic/comparison.hpp"
#include "properties/symbolic/members.hpp"
#include "squarecheck/lanes.hpp"

namespace squarecheck::lanes {

/// `quarters(n)` is that many quarters of the container's side.
template <class L, class Quarters>
detail::LanePlan<L> assumed_plan(const Quarters& quarters, const L& park) {
  static_assert(proof::member_count<detail::LanePlan<L>>() == 3, "say here what the new member holds");
  return {quarters(4), {{quarters(0), quarters(1), quarters(2), quarters(3)}}, detail::Threshold<L>(park)};
}

/// The engine's. Class 1 has an argument of its own, so a later one must stand for the rest.
inline std::vector<Ratio> assumed_ratios() {
  std::vector<Ratio> ratios(Lanes::class_ratios.begin(), Lanes::class_ratios.end());
  while (ratios.size() < 3) ratios.push_back(ratios.back());
  return ratios;
}

inline Ratio park_of(const Subject& subject) { return {subject.settings.front()}; }

std::unique_ptr<Packer> model(const Subject& subject);

}  // namespace squarecheck::lanes
