// Everything that some rules can do with one piece, as formulas about the state before it and the state
// after.
#pragma once

#include <string>
#include <vector>

#include "properties/symbolic/transition.hpp"

namespace squarecheck::proof {

/// All the paths on which one kind of piece comes to one outcome.
struct Move {
  std::string name;
  bool very_small, stacked, refused;
  z3::expr made;
};

/// For rules that reserve no column at the start.
template <class State>
struct MoveList : Transition<State> {
  std::vector<Move> all;
  z3::expr unfollowed = truth(false);  ///< The piece takes a path that no move has.

  /// That the moves are all there are, and that `shape` holds at the start and survives each of them.
  void add_shape(Obligations& obligations, z3::expr (*shape)(const State&), const State& start,
                 const Column& no_column) const {
    const z3::expr shaped = shape(this->before);
    obligations.never("shape/start", !shape(start));
    obligations.implies("shape/classes-start-full", this->column.is(no_column),
                        this->column.used == this->column.length);
    obligations.never("shape/every-path-is-followed", unfollowed);
    this->add_no_overflow(obligations, shaped);
    for (const Move& move : all)
      obligations.never("shape/" + move.name, shaped && move.made && !shape(this->after));
  }
};

}  // namespace squarecheck::proof
