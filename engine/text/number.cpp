#include "engine/text/number.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "engine/text/error.hpp"
#include "engine/text/exact.hpp"
#include "engine/text/limits.hpp"
#include "engine/text/text.hpp"

namespace squarecheck {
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

// Nearly every number in a long file is a few digits with a point among them, and needs none of the above.
std::optional<OnGrid> on_grid_if_plain(std::string_view text, int decimals) {
  static constexpr auto powers = [] {
    std::array<std::uint64_t, 19> table{1};
    for (std::size_t i = 1; i < table.size(); ++i) table.at(i) = table.at(i - 1) * 10;
    return table;
  }();
  std::uint64_t digits = 0;
  std::size_t point = text.size();
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (is_digit(text[i])) {
      digits = digits * 10 + static_cast<std::uint64_t>(text[i] - '0');
    } else if (text[i] != '.' || i == 0 || std::exchange(point, i) != text.size()) {
      return std::nullopt;
    }
  }
  const std::size_t places = point == text.size() ? 0 : text.size() - point - 1;
  const std::size_t shift = static_cast<std::size_t>(decimals) - places;
  if (text.empty() || point + places >= 20 || shift >= powers.size() ||
      point + static_cast<std::size_t>(decimals) > 29)
    return std::nullopt;
  return OnGrid{Int128{digits} * powers[shift], true};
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
    throw BadValue(concat(in_quotes(text), " is longer than ", limits::number_length, " characters"));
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
    throw BadValue(concat("the exponent of ", in_quotes(text), " is past the limit of ", limits::exponent));
  }
  decimal.exponent -= static_cast<int>(decimal.fraction.size());
  return decimal;
}

OnGrid parse_on_grid(std::string_view text, int decimals) {
  if (const std::optional<OnGrid> plain = on_grid_if_plain(text, decimals)) return *plain;
  if (text.find('/') != std::string_view::npos) return on_grid(parse_exact(text), decimals);
  return on_grid(parse_decimal(text), decimals);
}

OnGrid parse_with_eps(std::string_view text, int decimals) {
  if (text == "eps") return {1, true};
  if (text.size() <= 4 || !(text.ends_with("+eps") || text.ends_with("-eps")))
    return parse_on_grid(text, decimals);
  OnGrid value = parse_on_grid(text.substr(0, text.size() - 4), decimals);
  value.floor += text.ends_with("+eps") ? 1 : -1;
  return value;
}

Length parse_length(std::string_view text, const Units& units, Length longest) {
  const OnGrid value = parse_with_eps(text, units.decimals);
  if (!value.exact || value.floor < 0 || value.floor > longest.units) {
    throw BadValue(concat(in_quotes(text), " is not ",
                          units.pixels ? "a whole number" : "a length on the grid", " from 0 to ",
                          length_text(longest, units)));
  }
  return {static_cast<std::int64_t>(value.floor)};
}

std::pair<std::string_view, std::string_view> split_size(std::string_view text) {
  for (const std::string_view cross : {"x", "X", "\u00d7"}) {
    const std::size_t at = text.find(cross);
    if (at != std::string_view::npos && at > 0 &&
        (is_digit(text.front()) || text.front() == '.' || text.starts_with("eps")))
      return {trimmed(text.substr(0, at)), trimmed(text.substr(at + cross.size()))};
  }
  return {text, text};
}

Units parse_sheet(std::string_view text, bool pixels) {
  const auto [width, height] = split_size(trimmed(text));
  if (pixels) {
    const auto count = [](std::string_view side) {
      return Length{static_cast<std::int64_t>(parse_count(side, 1, unit_side.units))};
    };
    return Units::of_pixels({count(width), count(height)});
  }
  const int decimals = std::min(parse_container(width).decimals, parse_container(height).decimals);
  const auto length = [&](std::string_view side) {
    const OnGrid value = parse_on_grid(side, decimals);
    if (!value.exact) throw BadValue("the sides of " + in_quotes(text) + " span more than 18 digits");
    return Length{static_cast<std::int64_t>(value.floor)};
  };
  return {{length(width), length(height)}, decimals, false};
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
    throw BadValue(concat(in_quotes(text), " is not a whole number from ", least, " to ", most));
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

}  // namespace squarecheck
