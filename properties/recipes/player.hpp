#pragma once

#include <span>

#include "properties/judge/trial.hpp"
#include "properties/recipes/recipe.hpp"

namespace squarecheck {

/// What a sequence may use. A square that would pass a limit is never sent, so nothing needs filtering.
struct Limits {
  Area area;
  std::size_t squares = 256;
  Groups groups = group::all;
  std::size_t mediums = ~std::size_t{0};  ///< At least one: leave them out of `groups` for none.
};

/// Turns moves into squares for one trial, looking at where the earlier squares went.
class Player {
 public:
  /// Starts the trial; the caller finishes it.
  Player(Trial& trial, const Limits& limits);

  /// Whether the square was sent and placed.
  bool send(Length side) {
    if (done() || side < eps || side > trial_.side() || squared(side) > area_left()) return false;
    const Groups group = group_of(side, trial_.side());
    if ((group & limits_.groups) == 0) return false;
    if (group == group::medium && --limits_.mediums == 0) limits_.groups &= ~group::medium;
    trial_.put(side);
    return !trial_.over();
  }

  void play(const Move& move);
  void play(std::span<const Move> recipe);
  /// Sends the least small square for as long as the limits allow it, or else the least of another group.
  void fill_up();
  /// Sends the largest squares allowed until not one grid unit of area is left.
  void spend_the_rest();

  [[nodiscard]] bool done() const { return trial_.over() || trial_.steps().size() >= limits_.squares; }
  [[nodiscard]] Area area_left() const { return limits_.area - trial_.area(); }
  [[nodiscard]] const Trial& trial() const { return trial_; }
  [[nodiscard]] const Ledger& ledger() const { return trial_.ledger(); }

  /// The largest side that the limits allow next, or zero.
  [[nodiscard]] Length largest() const;
  /// The sides of a band are those above `floor`, up to `ceiling`.
  [[nodiscard]] Length ceiling(std::size_t band) const;
  [[nodiscard]] Length floor(std::size_t band) const { return ceiling(band + 1); }

 private:
  [[nodiscard]] std::size_t band_of(const Move& move) const;
  [[nodiscard]] Length aim(const Move& move) const;
  [[nodiscard]] Length gap(std::size_t band, unsigned variant) const;

  [[nodiscard]] Length earlier_side(unsigned back) const;
  void repeat_until_closed(Length side, unsigned closings);
  void repeat_until_full(Length side);

  Trial& trial_;
  Limits limits_;
};

}  // namespace squarecheck
