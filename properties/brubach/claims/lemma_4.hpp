#pragma once

#include "properties/brubach/claims/packed.hpp"

namespace squarecheck::brubach {

struct Lemma4 {
  static constexpr ClaimInfo info{"lemma-4", "medlarge", "a large and a medium are packed",
                                  "A large and a medium square of total area up to 3/8 are both packed."};
  static constexpr std::array parts{packed_part("large and medium squares, and no others")};

  template <class Sink>
  static void judge_packing(const Moment& now, Sink& sink) {
    judge_packed(now, sink, group::large | group::medium, group::large | group::medium);
  }
};

}  // namespace squarecheck::brubach
