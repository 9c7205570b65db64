#pragma once

#include "properties/brubach/ledger/ledger.hpp"

namespace squarecheck::brubach {

struct Lemma11 {
  static constexpr ClaimInfo info{
      "lemma-11", "smallverylarge", "the same with a large square",
      "Small and very small squares and a large one, of total area up to 3/8, are all packed."};
  static constexpr std::array parts{packed_part("a large square and no medium one")};

  static constexpr Groups allowed = group::strips | group::large;
  static constexpr Groups required = group::large;
};

}  // namespace squarecheck::brubach
