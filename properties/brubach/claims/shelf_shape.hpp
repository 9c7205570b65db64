#pragma once

#include "properties/brubach/claims/moment.hpp"

namespace squarecheck::brubach {

/// A shelf of length l and height h, for squares with sides above h r.
struct ShelfShape {
  Length length;
  Length height;
  Ratio ratio;

  [[nodiscard]] Area area() const { return length * height; }

  /// n (l h r - (h r)^2) + h r `extra`. It need not be whole, since h r need not lie on the grid, so it is
  /// rounded the way that leaves the comparison with a whole number exact: down for `>`, up for `>=`.
  [[nodiscard]] Area assigned(std::int64_t n, Length extra, bool round_up) const;
};

inline ShelfShape column_shape(const Layout& layout, std::size_t k) {
  return {layout.height(0), layout.height(k), layout.ratio(k)};
}

}  // namespace squarecheck::brubach
