// The user's unit of length, and exact decimal text for what is counted on the grid.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "squarecheck/length.hpp"

namespace squarecheck {

using Sides = std::vector<Length>;

/// A grid unit is 10^-decimals of the user's unit, so every length on the grid is a finite decimal.
struct Units {
  Length container = unit_side;
  int decimals = 18;
  bool pixels = false;

  static Units of_pixels(std::int64_t side) { return {Length{side}, 0, true}; }
  friend bool operator==(const Units&, const Units&) = default;
};

/// Puts a point before the last `places` digits, and drops trailing zeros.
std::string with_point(std::string digits, std::size_t places);

/// `value` / 10^places, with no trailing zeros.
std::string decimal_text(Int128 value, int places);

std::string length_text(Length length, const Units& units);

/// The same, but as `0.25+eps` or `0.25-eps` where that is shorter.
std::string side_text(Length side, const Units& units);

/// Sides in the notation of case files, such as `0.042*6 0.193`.
std::string sequence_text(std::span<const Length> sides, const Units& units, char separator = ' ');

/// `part` / `whole`, cut after 36 places. No area is so small a share that this leaves zero.
std::string share_text(Area part, Area whole);

/// The same to a few significant digits, such as `-0.002836` or `2.500e-18`.
std::string brief_share_text(Area part, Area whole, std::size_t digits = 4);

/// The shortest decimal whose share of `whole`, rounded down, is `part`.
std::string budget_text(Area part, Area whole);

}  // namespace squarecheck
