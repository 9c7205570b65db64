// The user's unit of length, and exact decimal text for what is counted on the grid.
#pragma once

#include <charconv>
#include <string>
#include <string_view>

#include "engine/base/size.hpp"

namespace squarecheck {

/// A grid unit is 10^-decimals of the user's unit, so every length on the grid is a finite decimal.
struct Units {
  Size container = unit_side;
  int decimals = 18;
  bool pixels = false;

  static Units of_pixels(Size container) { return {container, 0, true}; }
  static Units of_pixels(std::int64_t side) { return of_pixels(Length{side}); }
  friend bool operator==(const Units&, const Units&) = default;
};

/// Puts a point before the last `places` digits, and drops trailing zeros.
std::string with_point(std::string digits, std::size_t places);

/// `value` / 10^places, with no trailing zeros.
std::string decimal_text(Int128 value, int places);

std::string length_text(Length length, const Units& units);

/// The same, but as `0.25+eps` or `0.25-eps` where that is shorter.
std::string side_text(Length side, const Units& units);

/// A square by its side, and anything else as `300x200`.
std::string size_text(Size size, const Units& units);

/// `300x200`, even for a square.
std::string both_sides(Size size, const Units& units);

/// `(30, 20)`.
std::string point_text(Length x, Length y, const Units& units);

/// Takes a whole number off the start of a text that a program wrote. False if there is none.
template <class Number>
bool take_number(std::string_view& text, Number& number) {
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  text.remove_prefix(static_cast<std::size_t>(end - text.data()));
  return error == std::errc{};
}

/// `part` / `whole`, cut after 36 places. No area is so small a share that this leaves zero.
std::string share_text(Area part, Area whole);

/// The same to a few significant digits, such as `-0.002836` or `2.500e-18`.
std::string brief_share_text(Area part, Area whole, std::size_t digits = 4);

/// The shortest decimal whose share of `whole`, rounded down, is `part`.
std::string budget_text(Area part, Area whole);

}  // namespace squarecheck
