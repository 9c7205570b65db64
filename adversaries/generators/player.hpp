#pragma once

#include <span>

#include "adversaries/generators/recipe.hpp"
#include "engine/events/free_space.hpp"
#include "properties/trial/trial.hpp"

namespace squarecheck {

/// What a sequence may use. A piece that would pass a limit is never sent, so nothing needs filtering.
struct Limits {
  Area area;
  std::size_t events = 256;
  Groups groups = group::all;
  std::size_t mediums = ~std::size_t{0};  ///< At least one: leave them out of `groups` for none.
  std::span<const Room> rooms{};          ///< What has been learned of a black box.
};

/// Turns moves into events for one trial. It waits for the packer's answers only where a move needs them.
class Player {
 public:
  /// Starts the trial; the caller finishes it.
  Player(Trial& trial, const Limits& limits) : Player(trial, limits, trial.subject().sheet()) {}
  Player(Trial& trial, const Limits& limits, Size sheet);

  /// Sends the allowed size that is nearest to this one. Whether that was done, and the trial goes on.
  bool send(Size piece) {
    if (done() || !(plain_ ? piece.width >= eps && piece.width <= trial_.side() : conform(piece)))
      return false;
    // A piece that no sheet can take does not spend its area.
    if (piece.area() > area_left() &&
        (plain_ || limits_.area < trial_.sheet().area() || trial_.sheet().holds(piece)))
      return false;
    const Groups group = group_of(piece.longer(), trial_.side());
    if ((group & limits_.groups) == 0) return false;
    if (group == group::medium && --limits_.mediums == 0) limits_.groups &= ~group::medium;
    trial_.put(piece);
    return !trial_.over();
  }

  void play(const Move& move);
  void play(std::span<const Move> recipe);
  /// Sends these, as far as the limits allow.
  void replay(std::span<const Event> events);
  /// Sends the least small square for as long as the limits allow it, or else the least of another group.
  void fill_up();
  /// Sends the largest squares allowed until not one grid unit of area is left.
  void spend_the_rest();

  void allow_more(std::size_t events) { limits_.events += events; }

  [[nodiscard]] bool done() const { return trial_.over() || trial_.steps().size() >= limits_.events; }
  [[nodiscard]] Area area_left() const { return limits_.area - trial_.area(); }
  /// With every answer that is due.
  [[nodiscard]] const Trial& trial() const {
    trial_.catch_up();
    return trial_;
  }

  /// The largest side that the limits allow next, or zero.
  [[nodiscard]] Length largest() const;
  /// The sides of a band are those above `floor`, up to `ceiling`.
  [[nodiscard]] Length ceiling(std::size_t band) const {
    if (bands_.empty()) return {trial_.side().units >> std::min<std::size_t>(band, 63)};
    return band < bands_.size() ? bands_[band] : Length{};
  }
  [[nodiscard]] Length floor(std::size_t band) const { return ceiling(band + 1); }

 private:
  bool conform(Size& piece) const;
  void send_event(const Event& event);
  [[nodiscard]] Size earlier(unsigned back) const;

  // In aim.cpp.
  [[nodiscard]] Size aim(const Move& move) const;
  [[nodiscard]] Length aim(const Pick& pick, bool upward) const;
  [[nodiscard]] Length gap(std::size_t band, const Pick& pick, bool upward) const;
  [[nodiscard]] Length part_of_sheet(const Pick& pick, bool upward) const;

  [[nodiscard]] bool can_fill(Length each) const;
  [[nodiscard]] std::uint64_t room_in_the_row(Size piece) const;
  void repeat(const Move& move, Size piece);
  void repeat_until_closed(Size piece, unsigned closings);
  void repeat_until_full(Size piece);
  void repeat_motif(const Move& move);
  void free_some(const Move& move);

  Trial& trial_;
  Limits limits_;
  std::span<const Length> bands_;        // Empty if they halve.
  bool plain_;                           // Any square within the sheet may be sent, and nothing else.
  std::array<std::size_t, 4> starts_{};  // The steps at which the last moves began, the latest first.
  Size hole_;
};

}  // namespace squarecheck
