// One square's way through a shelf packer's rules, from any state to the next.
#pragma once

#include "properties/proofs/answer.hpp"
#include "properties/proofs/ground.hpp"

namespace squarecheck::proof {

/// Calls `visit(name, value)` for a symbol, or for each one of an array, with its index on the name.
template <class Field, class Visit>
void for_each_symbol(const std::string& name, Field& field, const Visit& visit) {
  if constexpr (std::is_same_v<Field, Symbol>) {
    visit(name, field.value);
  } else {
    for (std::size_t i = 0; i < field.size(); ++i) visit(name + std::to_string(i), field[i].value);
  }
}

/// A state names its fields by `for_each_field(visit)`. This makes each a variable, with `suffix` on its
/// name. Those that the rules can reach must be listed through `for_each_member`.
template <class State>
State any_state(const std::string& suffix) {
  State state;
  state.for_each_field([&](const std::string& name, z3::expr& field) {
    // Not a temporary: z3 4.8 leaks what a move overwrites.
    const z3::expr named = field.is_bool() ? flag(name + suffix) : variable(name + suffix);
    field = named;
  });
  return state;
}

template <class State>
z3::expr same_state(const State& a, const State& b) {
  const auto fields_of = [](State state) {
    std::vector<z3::expr> fields;
    state.for_each_field(
        [&](const std::string& /*name*/, const z3::expr& field) { fields.push_back(field); });
    return fields;
  };
  return same(fields_of(a), fields_of(b));
}

template <class State>
struct Transition {
  State before = any_state<State>("");
  State after = any_state<State>("_after");  ///< Its areas count the square even if it is refused.
  z3::expr side = variable("side");
  z3::expr x = variable("x");
  z3::expr y = variable("y");
  z3::expr width = side, height = side;  ///< Of the piece as it lies.

  /// The width is that of the square's class if it has one.
  OpenColumn column = OpenColumn::any("column", variable("width"), number(1, 4));
  OpenColumn column_after = OpenColumn::any("column_after", column.width, column.length);

  /// The ranges of sizes that moves were made for, as conditions on `side`.
  std::vector<z3::expr> sizes_with_moves;

  /// That `size` is in the range that the next moves are made for.
  z3::expr of_sizes(const z3::expr& size, const z3::expr& above, const z3::expr& up_to) {
    sizes_with_moves.push_back(side > above && side <= up_to);
    return size > above && size <= up_to;
  }
  void add_every_size(Obligations& all) const {
    all.never("shape/every-size-has-moves", side > 0 && side <= 1 && !any_of(sizes_with_moves));
  }

  /// The ways in which the rules work out a length that is longer than the container's side.
  std::vector<z3::expr> overflows;

  /// For each path that is visited, if `known` is all that is known of the square.
  void note_overflow(const z3::expr& known, const z3::expr& path) {
    overflows.push_back(known && path && !sums_are_in_range());
  }
  /// That whole numbers of 64 bits compute what symbols do, from any state of this shape.
  void add_no_overflow(Obligations& all, const z3::expr& shaped) const {
    all.never("shape/no-overflow", shaped && column.inside() && any_of(overflows));
  }

  /// That a move keeps its piece inside and clear. `taken` says whether a frontier has passed the ghost
  /// point.
  void add_ground(Obligations& all, const std::string& move, const z3::expr& premise, bool refused,
                  z3::expr (*taken)(const State&)) const {
    const auto if_placed = [&](const z3::expr& value) { return refused ? number(0) : value; };
    add_ground_move(all, "geometry/" + move, premise,
                    {taken(before), taken(after), column, column_after, if_placed(x), if_placed(y),
                     if_placed(width), if_placed(height)});
  }

  /// That the rules take `path`, and that it ends like this.
  [[nodiscard]] z3::expr takes(const z3::expr& path, const State& end, const Column& open,
                               const Answer& answer) const {
    return all_of(
        {path, same_state(after, end), column_after.is(open), x == answer.x.value, y == answer.y.value});
  }
};

}  // namespace squarecheck::proof
