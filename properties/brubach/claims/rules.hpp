#pragma once

#include <array>

#include "properties/claims/claim.hpp"

namespace squarecheck::brubach {

/// Judged against `PlainRules`, past the budget too.
struct FollowsSection3 {
  static constexpr ClaimInfo info{
      "rules", "", "the packer follows section 3",
      "Each square goes exactly where a separate, plain statement of the rules puts it, and closes what they "
      "close. It is refused exactly if they have no place for it."};
  static constexpr std::array parts{PartInfo{"a square is placed"}};
};

}  // namespace squarecheck::brubach
