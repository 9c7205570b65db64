// What <squarecheck/rapidcheck.hpp> builds its generators from. It keeps RapidCheck out of the compiled
// library.
#pragma once

#include "squarecheck/own_packer.hpp"

namespace squarecheck::detail {

/// A generated case, which knows its simpler neighbours.
struct Drawn {
  struct State;
  std::shared_ptr<const State> state;

  /// Where a walk over those neighbours stands.
  struct Cursor {
    std::size_t step = 0, candidate = 0;
  };
  [[nodiscard]] std::optional<Drawn> next_simpler(Cursor& cursor) const;

  [[nodiscard]] std::vector<Extent> pieces() const;
  [[nodiscard]] std::string case_file() const;
};

/// Makes every choice with bits from `random`. The case grows with `size`, which is RapidCheck's.
using Draw = std::function<Drawn(const std::function<std::uint64_t()>& random, int size)>;

Draw draw_squares(std::int64_t side, Share budget);
Draw draw_pieces(Extent sheet);
Draw draw_cases(const OwnType& type, const TestPlan& plan);

}  // namespace squarecheck::detail
