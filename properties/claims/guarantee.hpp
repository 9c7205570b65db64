#pragma once

#include "properties/claims/packed.hpp"

namespace squarecheck::claims {

/// Theorem 15's counterpart for every other packer. Its margin comes from real refusals only.
struct Guarantee {
  static constexpr ClaimInfo info{"guarantee", "", "nothing within the budget is refused",
                                  "No sequence whose total area is within the budget is refused."};
  static constexpr std::array parts{packed_part("any sequence")};
};

}  // namespace squarecheck::claims
