// A recipe is a short list of moves, played against the live packer.
//
// Random sides almost never land on a class boundary or miss a gap by one grid unit, and that is where
// packers break. A move says what to aim at instead, so it keeps its meaning when the moves before it change.
// Every value of every field is a valid move: RapidCheck, the generator, the search and libFuzzer all rely on
// that.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "engine/base/size.hpp"
#include "properties/subject/observer.hpp"

namespace squarecheck {

/// Which length a move sends.
enum class Aim : std::uint8_t {
  least,      ///< The least side of the band.
  greatest,   ///< Its greatest.
  between,    ///< A point between, by `amount`.
  gap,        ///< The gap that is left for the band's squares, cut into equal parts that lie in the band.
  remainder,  ///< The least side of the band, with what such squares would leave over of that gap.
  level,      ///< What makes two neighbours equally long.
  again,      ///< That of an earlier piece.
  largest,    ///< The largest that the area still allows.
  refused,    ///< The cheapest that would be refused, or for a black box one more than the gap.
  // The rest are for black boxes.
  exact,   ///< `amount` grid units.
  power,   ///< The power of two within the band.
  sheet,   ///< The sheet's own length, or an equal part of it, with or without its border and padding.
  beside,  ///< The whole gap beside a recent piece.
  hole,    ///< That of the hole which the latest frees have left.
  widest,  ///< The widest gap beside any of the latest pieces.
};
inline constexpr std::size_t plain_aims = 9;
inline constexpr std::size_t all_aims = 15;

/// How often it is sent.
enum class Repeat : std::uint8_t {
  times,         ///< `count` times.
  afresh,        ///< `count` times, taking aim anew each time.
  until_closed,  ///< Until its column has closed `count` times, or, if it has none, until a shelf closes.
  until_full,    ///< For as long as it closes nothing.
  rising,        ///< `count` times, each longer than the last.
  falling,
  alternating,  ///< `count` times, in turn with the piece sent before the move.
  // The rest are for black boxes.
  scattered,    ///< `count` times, with lengths drawn from 1 up to those aimed at.
  until_spent,  ///< For as long as the area leaves room for the exact moves after it.
};
inline constexpr std::size_t plain_repeats = 7;
inline constexpr std::size_t all_repeats = 9;

enum class Act : std::uint8_t {
  square,
  rectangle,  ///< With `height` for its height.
  same_area,  ///< Of that width, with the area of the last piece.
  rotated,    ///< The last piece, rotated.
  /// Sends again, `count` times, what the last few moves sent. Its `nudge` says by how much sizes drift in
  /// each round. One of those moves may be a motif itself.
  motif,
  free,  ///< Frees `count` pieces, or all.
};
inline constexpr std::size_t all_acts = 6;

/// Which pieces go first. `neighbours` is any one, and then those nearest to it.
enum class FreeOrder : std::uint8_t { oldest, newest, random, neighbours };

/// The finer choices of a pick. Each aim, repeat and act reads those that concern it.
struct Choices {
  GapChoice gap;
  std::uint8_t back;      ///< How far back the piece is that it takes after, or a motif's first move.
  std::uint8_t beside;    ///< How far back the piece is whose gap it measures,
  std::uint8_t paddings;  ///< and how many paddings it leaves of that gap.
  /// Whether it measures along the other axis: half of the time, a quarter, or an eighth.
  bool often_crosswise, crosswise, rarely_crosswise;
  std::uint8_t parts;       ///< Into how many parts it cuts the sheet,
  bool oversize;            ///< unless it goes beyond it.
  std::uint8_t gentleness;  ///< A rising or falling run changes by its first length, halved this many times.
  bool all_drift;           ///< Whether all the pieces of a motif drift, or only its longest.
  FreeOrder free_order;
  bool frees_all;
};

/// By the byte that stands for them.
extern const std::array<Choices, 256> stored_choices;

/// Chooses one length.
struct Pick {
  Aim aim = Aim::least;
  std::uint8_t band = band::small;  ///< Wraps around past the grid's deepest class.
  std::int8_t nudge = 0;            ///< Grid units added: one more than the gap, say.
  std::uint8_t variant = 0;         ///< Stands for its finer choices.
  std::uint64_t amount = 0;         ///< Unless the aim is `exact`, a share of 2^32.

  static Pick exactly(Length length) {
    return {Aim::exact, band::small, 0, 0, static_cast<std::uint64_t>(length.units)};
  }
  [[nodiscard]] const Choices& choices() const { return stored_choices[variant]; }

  friend bool operator==(const Pick&, const Pick&) = default;
};

struct Move {
  Pick side;
  Repeat repeat = Repeat::times;
  std::uint32_t count = 1;
  Act act = Act::square;
  Pick height{};

  static Move exactly(Size size, Repeat repeat = Repeat::times, std::uint64_t count = 1) {
    return {Pick::exactly(size.width), repeat, static_cast<std::uint32_t>(count),
            size.is_square() ? Act::square : Act::rectangle, Pick::exactly(size.height)};
  }
  static Move last_two_again(Repeat repeat, std::uint64_t count) {
    return {{Aim::least, 0, 0, 1}, repeat, static_cast<std::uint32_t>(count), Act::motif};
  }
  /// One square that just misses the end of every row in use.
  static Move just_too_wide() { return {{Aim::widest, band::small, 1}}; }
  /// The width that it sends, cut to `longest`, or zero if that depends on what went before.
  [[nodiscard]] Length exact_side(Length longest) const {
    if (side.aim != Aim::exact || act > Act::rectangle) return {};
    return {static_cast<std::int64_t>(std::min(side.amount, static_cast<std::uint64_t>(longest.units)))};
  }
  friend bool operator==(const Move&, const Move&) = default;
};

using Recipe = std::vector<Move>;

/// Recipes as libFuzzer's bytes: ten for each length that a move picks. Moves of one length are the plain
/// ones. Decoding takes any bytes, and ignores a last move that is cut short. Stored inputs fix what the
/// bytes mean.
Recipe decode_recipe(std::span<const std::uint8_t> bytes, std::size_t lengths = 1);
std::vector<std::uint8_t> encode_recipe(const Recipe& recipe, std::size_t lengths = 1);

}  // namespace squarecheck
