// Which moves there are to draw from, and how likely each is. Every source of recipes draws here.
#pragma once

#include "adversaries/generators/recipe.hpp"
#include "engine/base/random.hpp"
#include "properties/trial/trial.hpp"

namespace squarecheck {

/// A size at which a black box was seen to change its behaviour.
struct Threshold {
  Size size;
  std::uint32_t run = 1;  ///< How many of them it puts side by side before it goes elsewhere.
};

/// What to fill a sheet with: the leader and then its followers, again and again.
struct Filler {
  Size leader;
  Size follower{};
  std::uint32_t followers = 0;

  [[nodiscard]] Area area() const { return leader.area() + follower.area() * followers; }
  [[nodiscard]] Area mean_area() const { return area() / (followers + 1); }
  [[nodiscard]] Recipe rounds(Repeat repeat, std::uint64_t count = 1) const;
};

struct MoveDistribution {
  Groups groups = group::all;
  /// For a black box, which gets more kinds of move than a packer whose observer knows where to aim.
  bool black_box = false;
  bool rectangles = false;
  bool frees = false;
  Length side = unit_side;

  std::uint32_t longest_run = 255;
  std::span<const Threshold> thresholds{};  ///< One that stands twice is drawn twice as often.
  std::span<const Threshold> openers{};     ///< Those that were seen to open a second row of their own.
  std::span<const Filler> fillers{};        ///< The most wasteful first.
  bool online = true;  ///< Otherwise the packer chooses the order, and a run has no midst to break into.

  static MoveDistribution of(const Trial& trial, Groups groups = group::all);

  [[nodiscard]] Aim aim(Random& random) const;
  [[nodiscard]] Repeat repeat(Random& random) const;
  [[nodiscard]] Act act(Random& random) const;
  [[nodiscard]] std::uint8_t band(Random& random) const;
  /// Fills in the rest of a move.
  [[nodiscard]] static Move move(Random& random, Aim chosen_aim, Repeat chosen_repeat,
                                 std::uint8_t chosen_band);
  /// Any move whose band lies in `groups`.
  [[nodiscard]] Move move(Random& random) const;
  /// What may waste room in the midst of a long run: a big piece, or enough small ones to open a row.
  [[nodiscard]] Move intruder(Random& random) const;
  /// The more wasteful ones more often. Null if none lies in `groups`.
  [[nodiscard]] const Filler* filler(Random& random) const;
  /// From one round of this area up to as many as cover a third of the sheet.
  [[nodiscard]] std::uint32_t some_rounds(Area round, Random& random) const;
};

}  // namespace squarecheck
