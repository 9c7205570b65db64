#pragma once

#include "engine/text/text.hpp"
#include "properties/general/life.hpp"

namespace squarecheck::general {

/// About as well is at least half as well. One that has lost nine tenths of its first fill decayed before it
/// could settle.
struct FillHolds {
  static constexpr ClaimInfo info{
      .id = "fill-holds",
      .summary = "it fills the sheet as well when it is old",
      .statement = "Late in its life it fills the sheet about as well as it did once it had settled.",
      .is_trait = true};

  static LifeVerdict judge(const Life& life) {
    const std::optional<double> young = Life::sum(life.between(life.settled(), 3 * life.settled())).fill();
    const std::optional<double> old = Life::sum(life.second_half()).fill();
    if (!young || !old || life.events() < 8 * life.settled())
      return {{}, "the life is too short, or too little was refused"};
    return {*old >= *young / 2 && *old >= life.first_fill / 10,
            concat("the fill went from ", fixed_text(life.first_fill, 3), " at first to ",
                   fixed_text(*young, 3), " and then ", fixed_text(*old, 3))};
  }
};

}  // namespace squarecheck::general
