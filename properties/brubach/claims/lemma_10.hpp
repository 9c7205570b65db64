#pragma once

#include "properties/brubach/ledger/ledger.hpp"

namespace squarecheck::brubach {

struct Lemma10 {
  static constexpr ClaimInfo info{"lemma-10", "smallvery", "small and very small are packed",
                                  "Small and very small squares of total area up to 3/8 are all packed."};
  static constexpr std::array parts{packed_part("only small and very small squares")};

  static constexpr Groups allowed = group::strips;
  static constexpr Groups required = 0;
};

}  // namespace squarecheck::brubach
