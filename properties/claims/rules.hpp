#pragma once

#include "properties/claims/claim.hpp"

namespace squarecheck::claims {

struct Rules {
  static constexpr ClaimInfo info{
      "rules", "", "the packer follows section 3",
      "Each square is in its class's region, where the rules put it. Each class has one open column. A shelf "
      "closes only when a square does not fit, and then takes nothing more (the rest of b0 belongs to p3)."};
  static constexpr std::array parts{PartInfo{"a square is placed"}};

  /// The rule that `step` breaks, or null. `before` is the ledger without it.
  static const char* broken(const Ledger& before, const Step& step);
};

}  // namespace squarecheck::claims
