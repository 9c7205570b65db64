// Numbers of any length, for the few values that do not fit a grid.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>
#include <compare>
#include <string>
#include <string_view>

namespace squarecheck {

using BigInt =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

/// Not reduced.
struct Exact {
  BigInt numerator = 0;
  BigInt denominator = 1;  ///< Positive.
};

Exact operator+(const Exact& a, const Exact& b);
Exact operator-(const Exact& a, const Exact& b);
Exact operator*(const Exact& a, const Exact& b);
std::strong_ordering operator<=>(const Exact& a, const Exact& b);
inline bool operator==(const Exact& a, const Exact& b) { return std::is_eq(a <=> b); }

BigInt power_of_ten(int exponent);

/// A decimal or a fraction. Throws BadValue.
Exact parse_exact(std::string_view text);

/// A decimal if it has a finite one, else a fraction.
std::string exact_text(const Exact& value);

}  // namespace squarecheck
