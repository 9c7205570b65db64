// What is on the sheet and what has been, as the events and their answers say.
#pragma once

#include <span>

#include "engine/events/answer.hpp"

namespace squarecheck {

/// One piece's time in one place. Pieces and steps are numbered from 0, refused pieces too.
struct Stay : Answer {
  static constexpr std::size_t never = ~std::size_t{0};

  Size size;  ///< As it was sent.
  std::size_t piece = 0;
  std::size_t from = 0;       ///< The step that put it there,
  std::size_t until = never;  ///< and the one that took it away.

  [[nodiscard]] Size covers() const { return room_for(size); }
  [[nodiscard]] bool in_place() const { return until == never; }
  [[nodiscard]] bool in_place_before(std::size_t step) const { return from < step && step <= until; }
};

class Occupancy {
 public:
  /// How things stand between two steps.
  struct State {
    Area area;  ///< Of the pieces in place.
    Size sheet;
    std::size_t pieces = 0;  ///< How many are in place.
  };

  explicit Occupancy(Size sheet = {}) { reset(sheet); }
  void reset(Size sheet);

  // What operations do. Each step ends with `end_step`.
  void add(Size piece, const Answer& answer);
  void remove(std::size_t piece);
  /// A refusal drops the piece.
  void move(std::size_t piece, const Answer& answer);
  void resize(Size sheet) { now_.sheet = sheet; }
  void end_step() { states_.push_back(now_); }

  /// Drops all but what is in place. Steps and pieces keep their numbers.
  void forget();

  [[nodiscard]] std::size_t steps() const { return first_step_ + states_.size() - 1; }
  [[nodiscard]] const State& now() const { return now_; }
  /// For a step that is forgotten, the earliest that is known.
  [[nodiscard]] const State& before(std::size_t step) const {
    return states_[std::max(step, first_step_) - first_step_];
  }

  /// In the order in which they began.
  [[nodiscard]] std::span<const Stay> stays() const { return stays_; }
  [[nodiscard]] std::size_t pieces_sent() const { return pieces_sent_; }
  /// Its latest stay, or null if it was never placed or is forgotten.
  [[nodiscard]] const Stay* stay_of(std::size_t piece) const;
  [[nodiscard]] bool holds(std::size_t piece) const;
  /// The last stay of the first piece that this step dropped or took away, or null.
  [[nodiscard]] const Stay* first_lost_at(std::size_t step) const;
  /// Of the pieces in place. There must be one.
  [[nodiscard]] std::size_t oldest() const;
  [[nodiscard]] std::size_t newest() const;
  /// In rising order. The list stays as it is until the next call or the next piece.
  [[nodiscard]] const std::vector<std::size_t>& pieces_in_place() const;

 private:
  // A piece, and its latest stay.
  struct Entry {
    std::size_t piece, stay;
  };
  [[nodiscard]] std::size_t entry_of(std::size_t piece) const;
  void begin_stay(Entry& entry, Size size, const Answer& answer);

  State now_;
  std::size_t first_step_ = 0;
  std::vector<State> states_;
  std::vector<Stay> stays_;
  std::size_t pieces_sent_ = 0;
  std::vector<Entry> entries_;  // Rising: those that were kept by `forget`, and then every piece since.
  mutable std::vector<std::size_t>
      placed_;  // Rising. Those that have left are taken out when it is asked for.
  mutable std::size_t left_at_the_front_ = 0;
};

}  // namespace squarecheck
