#pragma once

#include "properties/brubach/ledger/ledger.hpp"

namespace squarecheck::brubach {

/// n (l h r - (h r)^2) + h r `extra`, where `least` is h r.
template <class L, class N>
auto assigned_area(const L& length, const L& least, const N& n, const L& extra) {
  return (length - least) * least * n + extra * least;
}

/// A shelf of length l and height h, for squares with sides above h r.
struct ShelfShape {
  Length length;
  Length height;
  Ratio ratio;

  static std::int64_t one() { return 1; }
  [[nodiscard]] Area area() const { return length * height; }

  /// `assigned_area`. It need not be whole, since h r need not lie on the grid, so it is rounded the way that
  /// leaves the comparison with a whole number exact: down for `>`, up for `>=`.
  [[nodiscard]] Area assigned(std::int64_t n, Length extra, bool round_up) const;
  /// Half the area of n such shelves, rounded up.
  [[nodiscard]] Area half_of(std::int64_t n) const { return (area() * n + Area{1}) / 2; }
};

inline ShelfShape shelf_shape(Length length, Length height, Ratio ratio) { return {length, height, ratio}; }

inline ShelfShape column_shape(const Layout& layout, std::size_t k) {
  return {layout.height(0), layout.height(k), layout.ratio(k)};
}

}  // namespace squarecheck::brubach
