#pragma once

#include "properties/claims/claim.hpp"

namespace squarecheck::claims {

/// Judged by the independent checker, once a sequence is over.
struct Geometry {
  static constexpr ClaimInfo info{
      "geometry", "", "squares are inside and do not overlap",
      "Every square is inside the container and has the side that was sent, and no two share an inner point. "
      "This also holds past the budget."};
  static constexpr std::array parts{PartInfo{"a square is placed"}};
};

}  // namespace squarecheck::claims
