#include "properties/recipes/recipe.hpp"

#include <algorithm>
#include <array>

namespace squarecheck {
namespace {

// The byte that scales a count mostly makes it small, or one random move would use up the case.
constexpr std::uint32_t few_below = 160;
constexpr std::uint32_t below_many = 223;

// Ten bytes hold a pick and two more.
void append_half(std::vector<std::uint8_t>& bytes, const Pick& pick, unsigned kind, std::uint32_t count) {
  const auto byte = [](auto value) { return static_cast<std::uint8_t>(value); };
  bytes.insert(bytes.end(),
               {byte(pick.aim), byte(kind), pick.band, byte(count), byte(pick.nudge), pick.variant});
  for (const unsigned shift : {24U, 16U, 8U, 0U}) bytes.push_back(byte(pick.amount >> shift));
}

Pick pick_in(std::span<const std::uint8_t> half, std::size_t aims) {
  Pick pick{static_cast<Aim>(half[0] % aims), half[2], static_cast<std::int8_t>(half[4]), half[5]};
  for (const std::uint8_t byte : half.subspan(6, 4)) pick.amount = pick.amount << 8U | byte;
  return pick;
}

}  // namespace

std::vector<std::uint8_t> encode(const Recipe& recipe, Encoding encoding) {
  std::vector<std::uint8_t> bytes;
  for (const Move& move : recipe) {
    append_half(bytes, move.side, static_cast<unsigned>(move.repeat), move.count);
    if (encoding == Encoding::full)
      append_half(bytes, move.height, static_cast<unsigned>(move.act), below_many + (move.count >> 8U));
  }
  return bytes;
}

Recipe decode_recipe(std::span<const std::uint8_t> bytes, Encoding encoding) {
  const bool full = encoding == Encoding::full;
  const auto length = static_cast<std::size_t>(encoding);
  Recipe recipe;
  for (; bytes.size() >= length; bytes = bytes.subspan(length)) {
    Move move{pick_in(bytes, full ? all_aims : plain_aims),
              static_cast<Repeat>(bytes[1] % (full ? all_repeats : plain_repeats)), bytes[3]};
    if (full) {
      move.height = pick_in(bytes.subspan(length / 2), all_aims);
      move.act = static_cast<Act>(bytes[length / 2 + 1] % all_acts);
      const std::uint32_t scale = bytes[length / 2 + 3];
      move.count = scale < few_below ? 1 + move.count % 4
                                     : move.count | (std::max(scale, below_many) - below_many) << 8U;
    }
    recipe.push_back(move);
  }
  return recipe;
}

std::string describe(const Move& move) {
  static constexpr std::array<const char*, all_aims> aims{
      "least",   "greatest", "between", "gap",   "remainder", "level", "again", "largest",
      "refused", "exact",    "power",   "sheet", "beside",    "hole",  "widest"};
  static constexpr std::array<const char*, all_repeats> repeats{"times",       "afresh",    "until_closed",
                                                                "until_full",  "rising",    "falling",
                                                                "alternating", "scattered", "until_spent"};
  static constexpr std::array<const char*, all_acts> acts{"square", "rectangle", "same_area",
                                                          "turned", "motif",     "free"};
  const auto words = [](const Pick& pick) {
    return std::string(aims.at(static_cast<std::size_t>(pick.aim))) + "(band " + std::to_string(pick.band) +
           ", nudge " + std::to_string(pick.nudge) + ", variant " + std::to_string(pick.variant) +
           ", amount " + std::to_string(pick.amount) + ") ";
  };
  return std::string(acts.at(static_cast<std::size_t>(move.act))) + ' ' + words(move.side) +
         (move.act == Act::rectangle ? words(move.height) : "") +
         repeats.at(static_cast<std::size_t>(move.repeat)) + ' ' + std::to_string(move.count);
}

}  // namespace squarecheck
