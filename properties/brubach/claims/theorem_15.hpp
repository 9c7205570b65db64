#pragma once

#include "properties/brubach/claims/moment.hpp"

namespace squarecheck::brubach {

struct Theorem15 {
  static constexpr ClaimInfo info{"theorem-15", "theorem:squares", "nothing up to the budget is refused",
                                  "No sequence of squares of total area up to 3/8 is refused."};
  static constexpr std::array parts{packed_part("any sequence")};

  static constexpr Groups allowed = group::all;
  static constexpr Groups required = 0;
};

}  // namespace squarecheck::brubach
