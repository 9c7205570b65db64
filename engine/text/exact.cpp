#include "engine/text/exact.hpp"

#include "engine/text/error.hpp"
#include "engine/text/number.hpp"
#include "engine/text/text.hpp"

namespace squarecheck {
namespace {

Exact exact(const Decimal& decimal) {
  BigInt digits = 0;
  for (const std::string_view part : {decimal.whole, decimal.fraction}) {
    for (const char digit : part) (digits *= 10) += digit - '0';
  }
  if (decimal.negative) digits = -digits;
  return {digits * power_of_ten(std::max(decimal.exponent, 0)), power_of_ten(std::max(-decimal.exponent, 0))};
}

}  // namespace

Exact operator+(const Exact& a, const Exact& b) {
  return {a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator};
}
Exact operator-(const Exact& a, const Exact& b) { return a + Exact{-b.numerator, b.denominator}; }
Exact operator*(const Exact& a, const Exact& b) {
  return {a.numerator * b.numerator, a.denominator * b.denominator};
}
std::strong_ordering operator<=>(const Exact& a, const Exact& b) { return (a - b).numerator.sign() <=> 0; }

BigInt power_of_ten(int exponent) { return pow(BigInt(10), static_cast<unsigned>(exponent)); }

Exact parse_exact(std::string_view text) {
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos) return exact(parse_decimal(text));
  Exact above;
  Exact below;
  try {
    above = exact(parse_decimal(text.substr(0, slash)));
    below = exact(parse_decimal(text.substr(slash + 1)));
  } catch (const BadValue& part) {
    throw BadValue("in " + in_quotes(text) + ", " + part.what());
  }
  if (below.numerator <= 0) throw BadValue(in_quotes(text) + " does not divide by a positive number");
  return {above.numerator * below.denominator, above.denominator * below.numerator};
}

bool same_number(std::string_view a, std::string_view b) {
  return a == b || parse_exact(a) == parse_exact(b);
}

std::string exact_text(const Exact& value) {
  const BigInt common = gcd(value.numerator, value.denominator);
  const BigInt above = value.numerator / common;
  const BigInt below = value.denominator / common;
  const auto places = static_cast<std::size_t>(msb(below));  // No fewer than the twos or the fives in it.
  const BigInt scale = power_of_ten(static_cast<int>(places));
  if (scale % below != 0) return above.str() + '/' + below.str();
  return (above < 0 ? "-" : "") + with_point(BigInt(abs(above) * scale / below).str(), places);
}

}  // namespace squarecheck
