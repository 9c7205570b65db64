#include "adversaries/generators/recipe.hpp"

#include <algorithm>

namespace squarecheck {
namespace {

// The aim, a repeat or an act, the band, a count, the nudge, the variant, and four bytes of amount.
constexpr std::size_t pick_bytes = 10;

// The second count scales the first. It mostly makes it small, or one random move would use up the case.
constexpr std::uint32_t few_below = 160;
constexpr std::uint32_t below_many = 223;

Pick pick_in(std::span<const std::uint8_t> bytes, std::size_t known_aims) {
  Pick pick{static_cast<Aim>(bytes[0] % known_aims), bytes[2], static_cast<std::int8_t>(bytes[4]), bytes[5]};
  for (const std::uint8_t byte : bytes.subspan(6, 4)) pick.amount = pick.amount << 8U | byte;
  return pick;
}

constexpr Choices choices_in(unsigned byte) {
  const auto digit = [&](unsigned place, unsigned base) {
    return static_cast<std::uint8_t>(byte / place % base);
  };
  return {.gap = {digit(1, 2) == 0, digit(2, 128), digit(1, 3)},
          .back = digit(1, 4),
          .beside = digit(4, 4),
          .paddings = digit(16, 3),
          .often_crosswise = digit(1, 2) == 1,
          .crosswise = digit(1, 4) == 3,
          .rarely_crosswise = digit(1, 8) == 7,
          .parts = std::array<std::uint8_t, 8>{1, 1, 1, 1, 2, 2, 3, 4}.at(digit(4, 8)),
          .oversize = byte >= 240,
          .gentleness = digit(1, 8),
          .all_drift = digit(4, 2) == 1,
          .free_order = FreeOrder{digit(1, 4)},
          .frees_all = digit(4, 4) == 0};
}

}  // namespace

constexpr std::array<Choices, 256> stored_choices = [] {
  std::array<Choices, 256> all{};
  for (unsigned byte = 0; byte < all.size(); ++byte) all.at(byte) = choices_in(byte);
  return all;
}();

std::vector<std::uint8_t> encode_recipe(const Recipe& recipe, std::size_t lengths) {
  const auto byte = [](auto value) { return static_cast<std::uint8_t>(value); };
  std::vector<std::uint8_t> bytes;
  const auto add = [&](const Pick& pick, auto repeat_or_act, std::uint32_t count) {
    bytes.insert(bytes.end(), {byte(pick.aim), byte(repeat_or_act), pick.band, byte(count), byte(pick.nudge),
                               pick.variant});
    for (const unsigned shift : {24U, 16U, 8U, 0U}) bytes.push_back(byte(pick.amount >> shift));
  };
  for (const Move& move : recipe) {
    add(move.side, move.repeat, move.count);
    if (lengths > 1)
      add(move.height, move.act, std::min<std::uint32_t>(below_many + (move.count >> 8U), UINT8_MAX));
  }
  return bytes;
}

Recipe decode_recipe(std::span<const std::uint8_t> bytes, std::size_t lengths) {
  const bool plain = lengths == 1;
  Recipe recipe;
  for (; bytes.size() >= lengths * pick_bytes; bytes = bytes.subspan(lengths * pick_bytes)) {
    Move& move = recipe.emplace_back(
        Move{pick_in(bytes, plain ? plain_aims : all_aims),
             static_cast<Repeat>(bytes[1] % (plain ? plain_repeats : all_repeats)), bytes[3]});
    if (plain) continue;
    const std::span<const std::uint8_t> second = bytes.subspan(pick_bytes);
    move.height = pick_in(second, all_aims);
    move.act = static_cast<Act>(second[1] % all_acts);
    const std::uint32_t scale = second[3];
    move.count = scale < few_below ? 1 + move.count % 4
                                   : move.count | (std::max(scale, below_many) - below_many) << 8U;
  }
  return recipe;
}

}  // namespace squarecheck
