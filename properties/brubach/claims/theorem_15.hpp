#pragma once

#include "properties/subject/ledger_claims.hpp"

namespace squarecheck::brubach {

struct Theorem15 : Bound {
  static constexpr ClaimInfo info{"theorem-15", "theorem:squares", "nothing up to the budget is refused",
                                  "No sequence of squares of total area up to 3/8 is refused."};
};

}  // namespace squarecheck::brubach
