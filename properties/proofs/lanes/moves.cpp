#include "properties/proofs/lanes/moves.hpp"

namespace squarecheck::lanes {
namespace {

using proof::number;
using z3::expr;

struct Sizes {
  const char* name;
  int above, up_to;  // In eighths.
};

// Enters a square that was not stacked, and says what became of it. A strip can only go to a lane.
std::string remember(Ghosts& ghost, const Sizes& sizes, const proof::Answer& answer, const Symbol& q) {
  const Symbol area = sizes.up_to == 1 ? q / 8 : squared(q);
  ghost.credit = ghost.credit + area;
  if (answer.refused) return "is-refused";
  if (sizes.up_to <= 2) {
    if (answer.shelf < Shelf::p1 || answer.shelf > Shelf::p4) return "";
    const std::size_t lane = static_cast<std::size_t>(answer.shelf) - static_cast<std::size_t>(Shelf::p1);
    if (sizes.up_to == 2) ghost.small_squares = ghost.small_squares + area;
    ghost.surplus.at(lane) = ghost.surplus.at(lane) + area - q / 8;
    return "to-lane-" + std::to_string(lane);
  }
  const bool on_the_floor = z3::eq(answer.y.value, number(0));
  Row& row = answer.shelf == Shelf::top ? ghost.ceiling : on_the_floor ? ghost.floor : ghost.second_row;
  row = row.with(q);
  return answer.shelf == Shelf::top ? "to-ceiling" : on_the_floor ? "to-floor" : "to-second-row";
}

void add_moves(Moves& moves, const SymbolicRules& rules, const Plan& plan, const Sizes& sizes) {
  const expr& q = moves.q.value;
  const bool very_small = sizes.up_to == 1;
  const expr known = proof::all_of(
      {moves.of_sizes(q, number(sizes.above, 8), number(sizes.up_to, 8)),
       squared(moves.q).value <= q * number(sizes.up_to, 8),
       (sizes.up_to <= 2 ? small_tangents : big_tangents).lie_below(squared(moves.q).value, q),
       very_small ? moves.side > 0 && moves.side <= q && moves.column.width == q : moves.side == q});
  const auto run = [&](State& end, proof::Column& column) {
    return very_small ? rules.very_small(plan, end.at, column, moves.q, {moves.side})
                      : rules.square(plan, end.at, moves.q);
  };
  const auto enter = [&](State& end, const proof::Answer& answer) {
    return remember(end.ghost, sizes, answer, moves.q);
  };
  moves.add_kind({sizes.name, very_small, known, run, enter});
}

}  // namespace

Moves::Moves(const SymbolicRules& rules, const Plan& plan) {
  for (const Sizes& sizes :
       {Sizes{"very-small", 0, 1}, Sizes{"small", 1, 2}, Sizes{"medium", 2, 4}, Sizes{"large", 4, 8}})
    add_moves(*this, rules, plan, sizes);
}

}  // namespace squarecheck::lanes
