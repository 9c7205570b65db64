// What the bytes of each fuzz target mean. This needs no libFuzzer, so `replay` can read any artifact.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>

#include "adversaries/generators/recipe.hpp"
#include "properties/trial/trial.hpp"

namespace squarecheck::fuzz {

using Bytes = std::span<const std::uint8_t>;

enum class Target : std::uint8_t { recipes, sides, checker, readers };
inline constexpr std::array<std::string_view, 4> target_names{"recipes", "sides", "checker", "readers"};
constexpr std::string_view name(Target target) { return target_names.at(static_cast<std::size_t>(target)); }

/// The mutators make an input's first byte name its target, with a value that UTF-8 never has.
inline constexpr std::uint8_t first_tag = 0xf5;
constexpr std::uint8_t tag(Target target) {
  return static_cast<std::uint8_t>(first_tag + static_cast<int>(target));
}
std::optional<Target> tagged_target(std::uint8_t first_byte);

/// An input without its tag, if it has one.
Bytes payload(Bytes input);

/// After the tag, a byte of options and then the moves. They pick two lengths if the subject takes
/// rectangles.
struct RecipeInput {
  static constexpr std::uint8_t past_budget = 1;
  static constexpr std::uint8_t fill_up = 2;
  static constexpr std::uint8_t spend_the_rest = 4;
  static constexpr unsigned mediums_shift =
      3;  ///< Three bits: at most this many mediums, or any number from 5 on.

  std::uint8_t options = 0;
  Recipe recipe;

  static RecipeInput of(Bytes input, bool rectangles);
  [[nodiscard]] std::vector<std::uint8_t> bytes(bool rectangles) const;
};

/// Plays and finishes an input of the target `recipes`.
void play_recipe(Trial& trial, Bytes input);

/// The target `sides`. Its first byte may choose a pixel grid, if `base` is on the unit square.
std::size_t grid_choice(Bytes input);
Subject subject_for_sides(const Subject& base, Bytes input);
/// Sides that an observed packer refuses are skipped, all but the last, so that a packing gets dense.
void play_sides(Trial& trial, Bytes input);

/// A finished trial of an input of either target.
Trial played(Target target, const Subject& base, ClaimSet claims, Bytes input);

/// The target `checker`: how the checker differs from plain comparisons on these boxes. Empty if it does not.
std::string checker_disagreement(Bytes input);

}  // namespace squarecheck::fuzz
