// Numbers as people write them, read exactly: no value ever passes through a double.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "engine/base/units.hpp"

namespace squarecheck {

/// A decimal such as `-1.5e-3`: its digits, without the point, times a power of ten.
struct Decimal {
  bool negative = false;
  std::string_view whole;  ///< The digits before the point and after it, in the text that was read.
  std::string_view fraction;
  int exponent = 0;  ///< Of the last digit.
};

/// Each of these throws BadValue.
Decimal parse_decimal(std::string_view text);

/// Whether two decimals or fractions are the same number.
bool same_number(std::string_view a, std::string_view b);

/// A value in grid units.
struct OnGrid {
  static constexpr Int128 saturated = Int128{1} << 100U;
  Int128 floor = 0;  ///< Clamped to `saturated`, either way; then it is not exact.
  bool exact = true;
};

/// A decimal or a fraction such as `1/4`, times 10^decimals.
OnGrid parse_on_grid(std::string_view text, int decimals);

/// The same, with `+eps` or `-eps` allowed, or `eps` alone.
OnGrid parse_with_eps(std::string_view text, int decimals);

/// A length from zero to `longest` that lies on the grid.
Length parse_length(std::string_view text, const Units& units, Length longest);

/// The two sides of `WxH`, or the one of `W` twice.
std::pair<std::string_view, std::string_view> split_size(std::string_view text);

/// `W` or `WxH`, in pixels or on the finest grid that holds both.
Units parse_sheet(std::string_view text, bool pixels);

/// A whole number such as `1000000`, `1e6` or `1_000_000`, within the given bounds.
std::uint64_t parse_count(std::string_view text, std::uint64_t least, std::uint64_t most);

/// The finest grid of powers of ten on which a container of this side is at most 10^18 units.
Units parse_container(std::string_view text);

/// A share of `whole` from 0 to 1, as a decimal or a fraction, rounded down.
Area parse_share(std::string_view text, Area whole);

}  // namespace squarecheck
