#pragma once

#include "properties/brubach/ledger/ledger.hpp"

namespace squarecheck::brubach {

/// Depends on the settings alone, so it is judged on the empty sequence.
struct Constants {
  static constexpr ClaimInfo info{
      "constants", "", "the densities and buffer lengths add up",
      "The table of packing densities holds, b3 + b0 < 0.308, the top buffer row is shorter than 0.294, the "
      "large squares of Lemmas 4 and 11 clear the buffers, and the closed-form inequalities in the proofs of "
      "Lemmas 3, 10 and 14 hold."};
  static constexpr std::array parts{PartInfo{"always"}};

  /// One entry for each inequality: null if it holds, else the words for what is wrong.
  static std::vector<const char*> broken(const Layout& layout);
};

}  // namespace squarecheck::brubach
