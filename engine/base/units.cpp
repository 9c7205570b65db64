#include "engine/base/units.hpp"

#include <algorithm>

namespace squarecheck {
namespace {

constexpr int share_places = 36;

std::string digits_of(Int128 value) {
  if (value >= 0 && value <= INT64_MAX) return std::to_string(static_cast<std::int64_t>(value));
  std::string digits;
  for (; digits.empty() || value != 0; value /= 10) {
    digits += static_cast<char>('0' + (value < 0 ? -(value % 10) : value % 10));
  }
  std::reverse(digits.begin(), digits.end());
  return digits;
}

std::string without_trailing_zeros(std::string text) {
  text.erase(text.find_last_not_of('0') + 1);
  if (text.back() == '.') text.pop_back();
  return text;
}

}  // namespace

std::string with_point(std::string digits, std::size_t places) {
  if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
  digits.insert(digits.size() - places, 1, '.');
  return without_trailing_zeros(std::move(digits));
}

std::string decimal_text(Int128 value, int places) {
  std::string text = with_point(digits_of(value), static_cast<std::size_t>(places));
  return value < 0 ? '-' + text : text;
}

std::string length_text(Length length, const Units& units) {
  return decimal_text(length.units, units.decimals);
}

std::string side_text(Length side, const Units& units) {
  std::string plain = length_text(side, units);
  if (units.pixels) return plain;
  if (side == eps) return "eps";
  for (const std::string& other :
       {length_text(side - eps, units) + "+eps", length_text(side + eps, units) + "-eps"}) {
    if (other.size() < plain.size()) return other;
  }
  return plain;
}

std::string size_text(Size size, const Units& units) {
  return side_text(size.width, units) + (size.is_square() ? "" : 'x' + side_text(size.height, units));
}

std::string both_sides(Size size, const Units& units) {
  return length_text(size.width, units) + 'x' + length_text(size.height, units);
}

std::string point_text(Length x, Length y, const Units& units) {
  return '(' + length_text(x, units) + ", " + length_text(y, units) + ')';
}

std::string share_text(Area part, Area whole) {
  Int128 rest = part.units < 0 ? -part.units : part.units;
  std::string text = (part.units < 0 ? "-" : "") + digits_of(rest / whole.units) + '.';
  for (int place = 0; place < share_places; ++place) {
    rest = rest % whole.units * 10;
    text += static_cast<char>('0' + rest / whole.units);
  }
  return without_trailing_zeros(text);
}

std::string brief_share_text(Area part, Area whole, std::size_t digits) {
  constexpr std::size_t most_leading_zeros = 5;
  std::string text = share_text(part, whole);
  const std::size_t point = text.find('.');
  if (point == std::string::npos) return text;
  const std::size_t first = text.find_first_of("123456789");
  if (first < point) return without_trailing_zeros(text.substr(0, std::max(first + digits, point) + 1));
  if (first - point <= most_leading_zeros) return without_trailing_zeros(text.substr(0, first + digits));
  const std::string mantissa = text.substr(first, 1) + '.' + text.substr(first + 1, digits - 1);
  return (part.units < 0 ? "-" : "") + without_trailing_zeros(mantissa) + "e-" +
         std::to_string(first - point);
}

std::string budget_text(Area part, Area whole) {
  Int128 digits = part.units / whole.units;
  Int128 rest = part.units % whole.units;
  Int128 power = 1;
  int places = 0;
  // Rounding up at this place adds (whole - rest) / power to the area, which must stay under one unit.
  for (; rest != 0 && whole.units - rest >= power; ++places, power *= 10) {
    digits = digits * 10 + rest * 10 / whole.units;
    rest = rest * 10 % whole.units;
  }
  return decimal_text(rest == 0 ? digits : digits + 1, places);
}

}  // namespace squarecheck
