#include "cli/input/number.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cli/input/error.hpp"
#include "cli/input/exact.hpp"
#include "cli/input/limits.hpp"
#include "cli/input/text.hpp"

namespace squarecheck::cli {
namespace {

std::string_view take_digits(std::string_view& text) {
  const auto* end = std::find_if_not(text.begin(), text.end(), is_digit);
  const std::string_view digits(text.begin(), end);
  text.remove_prefix(digits.size());
  return digits;
}

bool take(std::string_view& text, char wanted) {
  if (!text.starts_with(wanted)) return false;
  text.remove_prefix(1);
  return true;
}

bool take_minus(std::string_view& text) { return !take(text, '+') && take(text, '-'); }

OnGrid on_grid(const Decimal& decimal, int decimals) {
  OnGrid value;
  int place = decimal.exponent + decimals + static_cast<int>(decimal.whole.size() + decimal.fraction.size());
  for (const std::string_view part : {decimal.whole, decimal.fraction}) {
    for (const char digit : part) {
      if (place-- > 0) {
        value.floor = std::min(value.floor * 10 + (digit - '0'), OnGrid::saturated);
      } else if (digit != '0') {
        value.exact = false;
      }
    }
  }
  for (; place > 0; --place) value.floor = std::min(value.floor * 10, OnGrid::saturated);
  if (value.floor == OnGrid::saturated) value.exact = false;
  if (decimal.negative) value.floor = -value.floor - (value.exact ? 0 : 1);
  return value;
}

OnGrid on_grid(const Exact& number, int decimals) {
  const BigInt scaled = number.numerator * power_of_ten(decimals);
  const bool exact = scaled % number.denominator == 0;
  const BigInt floor = scaled / number.denominator - (scaled < 0 && !exact ? 1 : 0);
  if (abs(floor) >= OnGrid::saturated) return {floor < 0 ? -OnGrid::saturated : OnGrid::saturated, false};
  return {floor.convert_to<Int128>(), exact};
}

}  // namespace

Decimal parse_decimal(std::string_view text) {
  if (text.size() > limits::number_length) {
    throw BadValue(fmt::format("{} is longer than {} characters", in_quotes(text), limits::number_length));
  }
  std::string_view rest = text;
  Decimal decimal;
  decimal.negative = take_minus(rest);
  decimal.whole = take_digits(rest);
  if (take(rest, '.')) decimal.fraction = take_digits(rest);
  bool sound = !decimal.whole.empty() || !decimal.fraction.empty();
  if (take(rest, 'e') || take(rest, 'E')) {
    const bool negative = take_minus(rest);
    const std::string_view digits = take_digits(rest);
    sound = sound && !digits.empty();
    for (const char digit : digits) {
      decimal.exponent = std::min(decimal.exponent * 10 + (digit - '0'), limits::exponent + 1);
    }
    if (negative) decimal.exponent = -decimal.exponent;
  }
  if (!sound || !rest.empty()) throw BadValue(in_quotes(text) + " is not a number");
  if (std::abs(decimal.exponent) > limits::exponent) {
    throw BadValue(
        fmt::format("the exponent of {} is past the limit of {}", in_quotes(text), limits::exponent));
  }
  decimal.exponent -= static_cast<int>(decimal.fraction.size());
  return decimal;
}

OnGrid parse_on_grid(std::string_view text, int decimals) {
  if (text.find('/') != std::string_view::npos) return on_grid(parse_exact(text), decimals);
  return on_grid(parse_decimal(text), decimals);
}

Length parse_side(std::string_view text, const Units& units, bool& rounded) {
  OnGrid value{1, true};
  if (text.size() > 4 && (text.ends_with("+eps") || text.ends_with("-eps"))) {
    value = parse_on_grid(text.substr(0, text.size() - 4), units.decimals);
    value.floor += text.ends_with("+eps") ? 1 : -1;
  } else if (text != "eps") {
    value = parse_on_grid(text, units.decimals);
  }
  const auto bad = [&](const std::string& why) {
    return BadValue("the side " + in_quotes(text) + ' ' + why);
  };
  if (value.floor < 0 || (value.floor == 0 && value.exact)) throw bad("is not positive");
  if (value.floor + (value.exact ? 0 : 1) > units.container.units) {
    throw bad("is larger than the container, whose side is " + length_text(units.container, units) +
              (units == Units{} ? " (--container or --pixels sets another)" : ""));
  }
  if (units.pixels && !value.exact) throw bad("is not a whole number of pixels");
  if (value.floor == 0) throw bad("is smaller than one grid unit, " + length_text(eps, units));
  rounded = rounded || !value.exact;
  return {static_cast<std::int64_t>(value.floor)};
}

std::uint64_t parse_count(std::string_view text, std::uint64_t least, std::uint64_t most) {
  std::string digits(text);
  std::erase(digits, '_');
  OnGrid value{-1, false};
  try {
    value = on_grid(parse_decimal(digits), 0);
  } catch (const BadValue&) {
    // The message below says more.
  }
  if (!value.exact || value.floor < least || value.floor > most) {
    throw BadValue(fmt::format("{} is not a whole number from {} to {}", in_quotes(text), least, most));
  }
  return static_cast<std::uint64_t>(value.floor);
}

Units parse_container(std::string_view text) {
  constexpr int most_decimals = 48;
  for (int decimals = most_decimals; decimals >= 0; --decimals) {
    const OnGrid side = on_grid(parse_decimal(text), decimals);
    if (side.floor > unit_side.units) continue;
    if (side.floor <= 0 || decimals == most_decimals) break;
    if (!side.exact) throw BadValue(in_quotes(text) + " has more than 18 significant digits");
    return {Length{static_cast<std::int64_t>(side.floor)}, decimals, false};
  }
  throw BadValue(in_quotes(text) + " is not a length above 1e-30 and up to 1e18");
}

Area parse_share(std::string_view text, Area whole) {
  const Exact share = parse_exact(text);
  if (share.numerator < 0 || share.numerator > share.denominator) {
    throw BadValue(in_quotes(text) + " is not a share from 0 to 1, such as 3/8 or 0.375");
  }
  return {BigInt(share.numerator * whole.units / share.denominator).convert_to<Int128>()};
}

}  // namespace squarecheck::cli
