#include "properties/claims/margin.hpp"

#include <utility>

namespace squarecheck {
namespace {

__extension__ using Unsigned = unsigned __int128;

// Within two bits of the exact conversion. Stored seed tokens depend on how it rounds.
double rough(Area area) {
  const auto size = static_cast<Unsigned>(area.units < 0 ? -area.units : area.units);
  const auto part = [](Unsigned bits) {
    return static_cast<double>(static_cast<std::int64_t>(bits & INT64_MAX));
  };
  return (part(size >> 63U) * 0x1p63 + part(size)) * (area.units < 0 ? -1 : 1);
}

// The high and low halves of the 256-bit product of two areas that are not negative.
std::pair<Unsigned, Unsigned> product(Area a, Area b) {
  const auto low = [](Area v) -> Unsigned { return static_cast<std::uint64_t>(v.units); };
  const auto high = [](Area v) { return static_cast<Unsigned>(v.units) >> 64U; };
  const Unsigned bottom = low(a) * low(b);
  const Unsigned middle = high(a) * low(b) + low(a) * high(b) + (bottom >> 64U);
  return {high(a) * high(b) + (middle >> 64U), middle << 64U | static_cast<std::uint64_t>(bottom)};
}

}  // namespace

double Margin::approximate() const { return rough(slack) / rough(scale); }

bool Margin::is_less(const Margin& a, const Margin& b) {
  const bool negative = a.slack < Area{};
  if (negative != (b.slack < Area{})) return negative;
  if (negative) return product(Area{} - b.slack, a.scale) < product(Area{} - a.slack, b.scale);
  return product(a.slack, b.scale) < product(b.slack, a.scale);
}

}  // namespace squarecheck
