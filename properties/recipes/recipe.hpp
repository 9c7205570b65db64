// A recipe is a short list of moves, played against the live packer.
//
// Random sides almost never land on a class border or miss a gap by one grid unit, and that is where packers
// break. A move says what to aim at instead, so it keeps its meaning when the moves before it change. Every
// value of every field is a valid move: RapidCheck, the generator, the search and libFuzzer all rely on that.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace squarecheck {

/// Which side a move sends.
enum class Aim : std::uint8_t {
  least,      ///< The least side of the band.
  greatest,   ///< Its greatest.
  between,    ///< A point between, by `amount`.
  gap,        ///< The gap that is left for the band's squares, cut into equal parts that lie in the band.
  remainder,  ///< What is left of that gap after as many of the band's least squares as leave one in the
              ///< band.
  level,      ///< What makes the two shelves of a pair equally long.
  again,      ///< The side of an earlier square.
  largest,    ///< The largest that the area still allows.
  refused,    ///< The cheapest that would be refused.
};
inline constexpr std::size_t aim_count = 9;

/// How often it is sent.
enum class Repeat : std::uint8_t {
  times,         ///< `count` times.
  afresh,        ///< `count` times, taking aim anew each time.
  until_closed,  ///< Until its column has closed `count` times, or, if it has none, until a shelf closes.
  until_full,    ///< For as long as it closes nothing.
  rising,        ///< `count` times, each longer than the last.
  falling,
  alternating,  ///< `count` times, in turn with the side sent before the move.
};
inline constexpr std::size_t repeat_count = 7;

/// Bands number the size classes from the top: large, medium, then the paper's classes 0, 1, 2, ...
namespace band {
inline constexpr std::uint8_t large = 0;
inline constexpr std::uint8_t medium = 1;
inline constexpr std::uint8_t small = 2;
constexpr std::uint8_t of_class(std::size_t k) { return static_cast<std::uint8_t>(small + k); }
}  // namespace band

struct Move {
  Aim aim = Aim::least;
  Repeat repeat = Repeat::times;
  std::uint8_t band = band::small;  ///< Wraps around past the grid's deepest class.
  std::uint8_t count = 1;
  std::int8_t nudge = 0;     ///< Grid units added to the side: one more than the gap, say.
  std::uint8_t variant = 0;  ///< Which gap, how many parts, which earlier square, how steep a run.
  std::uint32_t amount = 0;

  friend bool operator==(const Move&, const Move&) = default;
};

using Recipe = std::vector<Move>;

/// Recipes as libFuzzer's bytes. Decoding takes any bytes, and ignores a last move that is cut short.
inline constexpr std::size_t bytes_per_move = 10;
std::vector<std::uint8_t> encode(const Recipe& recipe);
Recipe decode_recipe(std::span<const std::uint8_t> bytes);

std::string describe(const Move& move);

}  // namespace squarecheck
