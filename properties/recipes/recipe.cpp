#include "properties/recipes/recipe.hpp"

#include <array>

namespace squarecheck {

std::vector<std::uint8_t> encode(const Recipe& recipe) {
  std::vector<std::uint8_t> bytes;
  for (const Move& move : recipe) {
    bytes.insert(bytes.end(), {static_cast<std::uint8_t>(move.aim), static_cast<std::uint8_t>(move.repeat),
                               move.band, move.count, static_cast<std::uint8_t>(move.nudge), move.variant});
    for (const unsigned shift : {24U, 16U, 8U, 0U})
      bytes.push_back(static_cast<std::uint8_t>(move.amount >> shift));
  }
  return bytes;
}

Recipe decode_recipe(std::span<const std::uint8_t> bytes) {
  Recipe recipe;
  for (; bytes.size() >= bytes_per_move; bytes = bytes.subspan(bytes_per_move)) {
    Move move{static_cast<Aim>(bytes[0] % aim_count),
              static_cast<Repeat>(bytes[1] % repeat_count),
              bytes[2],
              bytes[3],
              static_cast<std::int8_t>(bytes[4]),
              bytes[5]};
    for (const std::uint8_t byte : bytes.subspan(6, 4)) move.amount = move.amount << 8U | byte;
    recipe.push_back(move);
  }
  return recipe;
}

std::string describe(const Move& move) {
  static constexpr std::array<const char*, aim_count> aims{
      "least", "greatest", "between", "gap", "remainder", "level", "again", "largest", "refused"};
  static constexpr std::array<const char*, repeat_count> repeats{
      "times", "afresh", "until_closed", "until_full", "rising", "falling", "alternating"};
  return std::string(aims.at(static_cast<std::size_t>(move.aim))) + "(band " + std::to_string(move.band) +
         ", nudge " + std::to_string(move.nudge) + ", variant " + std::to_string(move.variant) + ", amount " +
         std::to_string(move.amount) + ") " + repeats.at(static_cast<std::size_t>(move.repeat)) + ' ' +
         std::to_string(move.count);
}

}  // namespace squarecheck
