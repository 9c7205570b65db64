#pragma once

#include "properties/brubach/ledger/ledger.hpp"

namespace squarecheck::brubach {

struct Lemma4 {
  static constexpr ClaimInfo info{"lemma-4", "medlarge", "a large and a medium are packed",
                                  "A large and a medium square of total area up to 3/8 are both packed."};
  static constexpr std::array parts{packed_part("large and medium squares, and no others")};

  static constexpr Groups allowed = group::large | group::medium;
  static constexpr Groups required = allowed;
};

}  // namespace squarecheck::brubach
