// Exact lengths and areas, counted in units of a whole-number grid.
#pragma once

#ifdef SQUARECHECK_INDEPENDENT_OF_ENGINE
#error "The checker must not include the engine: it would share the mistakes that it is there to find."
#endif

#include <compare>
#include <cstdint>

namespace squarecheck {

__extension__ using Int128 = __int128;

/// A length or a coordinate, in grid units.
struct Length {
  std::int64_t units = 0;

  friend constexpr auto operator<=>(Length, Length) = default;
  friend constexpr Length operator+(Length a, Length b) { return {a.units + b.units}; }
  friend constexpr Length operator-(Length a, Length b) { return {a.units - b.units}; }
  friend constexpr Length operator*(Length a, std::int64_t n) { return {a.units * n}; }
  friend constexpr Length operator/(Length a, std::int64_t n) { return {a.units / n}; }
  constexpr Length& operator+=(Length other) { return *this = *this + other; }
};

/// An area, in square grid units.
struct Area {
  Int128 units = 0;

  friend constexpr bool operator==(Area a, Area b) { return a.units == b.units; }
  friend constexpr bool operator<(Area a, Area b) { return a.units < b.units; }
  friend constexpr bool operator>(Area a, Area b) { return a.units > b.units; }
  friend constexpr bool operator<=(Area a, Area b) { return a.units <= b.units; }
  friend constexpr bool operator>=(Area a, Area b) { return a.units >= b.units; }
  friend constexpr Area operator+(Area a, Area b) { return {a.units + b.units}; }
  friend constexpr Area operator-(Area a, Area b) { return {a.units - b.units}; }
  friend constexpr Area operator*(Area a, std::int64_t n) { return {a.units * n}; }
  friend constexpr Area operator/(Area a, std::int64_t n) { return {a.units / n}; }
  constexpr Area& operator+=(Area other) { return *this = *this + other; }
};

constexpr Area operator*(Length a, Length b) { return {Int128{a.units} * b.units}; }
constexpr Area squared(Length side) { return side * side; }

/// The side of the largest square that covers at most `area`; zero if `area` is negative.
Length floor_sqrt(Area area);

/// One grid unit.
inline constexpr Length eps{1};

/// The side of the unit square: on this grid, decimals of up to 18 places are exact.
inline constexpr Length unit_side{1'000'000'000'000'000'000};

/// A number from 0 to 1 with 18 decimal places.
struct Ratio {
  static constexpr std::int64_t one = 1'000'000'000'000'000'000;
  std::int64_t parts = 0;  ///< The value times `one`.

  static constexpr Ratio percent(std::int64_t n) { return {n * (one / 100)}; }
  /// This share of `length`, rounded down.
  [[nodiscard]] constexpr Length of(Length length) const {
    return {static_cast<std::int64_t>(Int128{length.units} * parts / one)};
  }
  friend constexpr auto operator<=>(Ratio, Ratio) = default;
};

}  // namespace squarecheck
