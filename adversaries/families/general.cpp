#include "adversaries/families/general.hpp"

#include <algorithm>
#include <array>

namespace squarecheck::families {
namespace {

using Int = std::int64_t;

Move run_of(Size piece, Int count = 1, Repeat repeat = Repeat::times) {
  Move move = Move::exactly(piece.at_least(eps), repeat,
                            static_cast<std::uint64_t>(std::clamp<Int>(count, 1, longest_family)));
  move.side.variant = 7;  // Runs rise and fall as gently as they can.

  return move;
}

Move motif(std::uint8_t moves, Int rounds, std::int8_t drift = 0) {
  return {{Aim::least, 0, drift, static_cast<std::uint8_t>(moves - 1)},
          Repeat::times,
          static_cast<std::uint32_t>(rounds),
          Act::motif};
}

// A row is as tall as its tallest piece, and tiny ones can use it up.
Recipe tall_rows_of_dust(Size sheet, const Capabilities& capabilities, Int k) {
  const Int rows =
      std::array<Int, general_variants>{4, 6, 8, 12, 16, 20, 24, 32}.at(static_cast<std::size_t>(k));
  const Size tall = capabilities.nearest(std::min(sheet.height / rows, sheet.width / 2) + eps);
  const Size speck =
      capabilities.nearest(sheet.width / std::min(rows * 40, Int{longest_family} / rows) + eps);
  const Length pitch = std::max(eps, speck.width + capabilities.padding);
  return {run_of(tall), run_of(speck, (sheet.width - tall.width).units / pitch.units), motif(2, rows * 8)};
}

// Each piece is too tall for every row so far.
Recipe rising(Size sheet, const Capabilities& /*capabilities*/, Int k) {
  return {run_of(sheet.shorter() / (Int{4096} >> k), 600, Repeat::rising)};
}

Recipe falling(Size sheet, const Capabilities& /*capabilities*/, Int k) {
  return {run_of(sheet.shorter() / (2 + k * k), 600, Repeat::falling), run_of(sheet.shorter() / 2 + eps)};
}

Recipe exact_grid(Size sheet, const Capabilities& capabilities, Int k) {
  const Size cell{sheet.width / (k + 1), sheet.height / (k + 1)};
  return {run_of(capabilities.rectangles ? cell : cell.shorter(), (k + 1) * (k + 1) + 1)};
}

Recipe grid_missed_by_one(Size sheet, const Capabilities& capabilities, Int k) {
  const Size cell = Size{sheet.width / (k + 2), sheet.height / (k + 2)}.grown(eps);
  return {run_of(capabilities.rectangles ? cell : cell.shorter(), (k + 2) * (k + 2))};
}

// Small pieces spread out, until one of half the sheet finds no room.
Recipe spread_then_large(Size sheet, const Capabilities& /*capabilities*/, Int k) {
  const Length side = sheet.shorter() / (4 + 4 * k) + eps;
  return {run_of(side, 1 + (k + 1) * (k + 1) * 2), run_of(sheet.shorter() / 2 + eps, 2)};
}

Recipe powers_of_two(Size sheet, const Capabilities& /*capabilities*/, Int k) {
  Recipe recipe;
  for (Length power = eps; power <= sheet.longer() && recipe.size() < 40; power = power * 2)
    recipe.push_back(run_of(power + Length{k % 3 - 1}, 1 + k / 6));
  if (k / 3 == 1) std::reverse(recipe.begin(), recipe.end());
  return recipe;
}

// Adaptive: sends what fills the gap beside the last piece, or misses it by one.
Recipe every_gap(Size sheet, const Capabilities& /*capabilities*/, Int k) {
  const Pick beside{Aim::beside, 0, static_cast<std::int8_t>(k % 2), 0};
  const Move gap{beside, Repeat::times, 1, Act::rectangle, Pick::exactly(sheet.height / 16 + eps)};
  Recipe recipe;
  for (Int i = 0; i < 12; ++i)
    recipe.insert(recipe.end(), {run_of(sheet.shorter() / (5 + k + i), 4 + k + i), gap});
  return recipe;
}

// The limits of a fresh sheet, in each dimension and turned.
Recipe one_piece(Size sheet, const Capabilities& capabilities, Int k) {
  const Size room = capabilities.room(sheet);
  const std::array<Size, general_variants> pieces{room,
                                                  {eps, room.height},
                                                  {room.width, eps},
                                                  {sheet.width + eps, eps},
                                                  {eps, sheet.height + eps},
                                                  sheet.rotated(),
                                                  room.shorter(),
                                                  sheet.shorter() + eps};
  return {run_of(pieces.at(static_cast<std::size_t>(k)))};
}

Recipe crossing_slivers(Size sheet, const Capabilities& capabilities, Int k) {
  if (!capabilities.rectangles) return {};
  const Size room = capabilities.room(sheet);
  const Size flat{room.width / (1 + k / 4) + Length{k / 4}, eps};
  const Size tall{eps, room.height / (1 + k / 4) + Length{k / 4}};
  return {run_of(k % 2 == 0 ? flat : tall), run_of(k % 2 == 0 ? tall : flat), motif(2, k / 2 % 2 * 40)};
}

// Of the thinnest pieces allowed, each is too tall for every row so far, or too wide for every column.
Recipe rising_slivers(Size sheet, const Capabilities& capabilities, Int k) {
  if (!capabilities.rectangles) return {};
  const bool tall = k % 2 == 0;
  const std::size_t count =
      std::array<std::size_t, general_variants / 2>{6, 12, 20, 36}.at(static_cast<std::size_t>(k / 2));
  std::vector<Size> pieces = capabilities.like;
  if (pieces.empty()) {
    const Length longest = capabilities.nearest(capabilities.room(sheet).along(tall) / 4).width;
    for (Length length = longest; pieces.size() < count && length >= eps; length = length - eps)
      pieces.push_back(tall ? Size{eps, length} : Size{length, eps});
  }
  const auto sort_along = [&](bool up) {
    std::stable_sort(pieces.begin(), pieces.end(), [&](Size a, Size b) { return a.along(up) < b.along(up); });
  };
  sort_along(!tall);
  pieces.resize(std::min(count, pieces.size()));
  sort_along(tall);
  Recipe recipe;
  for (const Size piece : pieces) recipe.push_back(run_of(piece));
  return recipe;
}

// Fills the sheet, frees it all in some order, and asks for all of it back.
Recipe free_all_and_refill(Size sheet, const Capabilities& capabilities, Int k) {
  if (!capabilities.free) return {};
  const Move free_all{{Aim::least, 0, 0, static_cast<std::uint8_t>(k % 4), 1}, Repeat::times, 1, Act::free};
  const Size room = capabilities.room(sheet);
  return {run_of(sheet.shorter() / 4, 24, k < 4 ? Repeat::times : Repeat::scattered), free_all,
          run_of(capabilities.rectangles ? room : room.shorter()), free_all, run_of(sheet.shorter() / 3, 12)};
}

Recipe crowd(Size sheet, const Capabilities& /*capabilities*/, Int k) {
  return {run_of(sheet.shorter() / 160, Int{32} << k, Repeat::scattered)};
}

constexpr std::array all_general{General{"one-piece", one_piece},
                                 General{"exact-grid", exact_grid},
                                 General{"grid-missed-by-one", grid_missed_by_one},
                                 General{"powers-of-two", powers_of_two},
                                 General{"spread-then-large", spread_then_large},
                                 General{"every-gap", every_gap},
                                 General{"crossing-slivers", crossing_slivers},
                                 General{"free-all-and-refill", free_all_and_refill},
                                 General{"rising", rising},
                                 General{"rising-slivers", rising_slivers},
                                 General{"falling", falling},
                                 General{"tall-rows-of-dust", tall_rows_of_dust},
                                 General{"crowd", crowd}};

}  // namespace

std::span<const General> general() { return all_general; }

}  // namespace squarecheck::families
