#include "properties/proofs/rectangles/moves.hpp"

#include "properties/proofs/tangents.hpp"

namespace squarecheck::rectangles {
namespace {

using proof::number;
using proof::variable;
using z3::expr;

const proof::Tangents of_thickness{{120, 150, 180, 210, 240, 250}, 1000};

enum class Kind : std::uint8_t { very_small, small, medium, large };

expr is_piece(const expr& length, const expr& thickness) { return thickness > 0 && thickness <= length; }

struct Lengths {
  Kind kind;
  std::string name;
  expr above, up_to;

  [[nodiscard]] expr bound(const expr& area, const expr& thickness) const {
    return area >= above * thickness && of_thickness.lie_below(area, thickness);
  }
};

std::vector<Lengths> all_lengths() {
  const expr first_class = (number(Rectangles::class_ratios[0]) / 4).simplify();
  return {{Kind::very_small, "very-small", number(0), first_class},
          {Kind::small, "small", first_class, number(1, 4)},
          {Kind::medium, "medium", number(1, 4), number(1, 2)},
          {Kind::large, "large", number(1, 2), number(1)}};
}

// Enters a piece that was not stacked. The thickness of a very small one is that of its new column.
void remember(Ghosts& ghost, Kind kind, const expr& area, const expr& thickness) {
  const auto add = [](Symbol& sum, const expr& more) { sum = {sum.value + more}; };
  if (kind == Kind::large) return add(ghost.large_area, area);
  if (kind == Kind::medium) return add(ghost.medium_area, area);
  add(ghost.strips, thickness);
  add(ghost.credit, kind == Kind::small ? area : exactly(strip_rate) * thickness);
}

void add_moves(Moves& moves, const SymbolicRules& rules, const Plan& plan, const Lengths& lengths) {
  const bool very_small = lengths.kind == Kind::very_small;
  const expr area = variable("area");
  const expr& width = moves.column.width;
  const expr known =
      moves.of_sizes(moves.length, lengths.above, lengths.up_to) && is_piece(moves.length, moves.side) &&
      (very_small ? proof::within(width, moves.length, lengths.up_to) : lengths.bound(area, moves.side));
  OrientedAnswer oriented;
  const auto run = [&](State& end, proof::Column& column) {
    oriented = very_small ? rules.very_small(plan, end.at, column, {width}, {moves.side})
                          : rules.piece(plan, end.at, {moves.length}, {moves.side});
    return oriented.at;
  };
  const auto enter = [&](State& end, const proof::Answer& answer) {
    remember(end.ghost, lengths.kind, area, very_small ? width : moves.side);
    return answer.refused ? "is-refused" : "is-placed";
  };
  moves.add_kind({lengths.name, very_small, known, run, enter,
                  [&] { return moves.upright == proof::truth(oriented.upright); }});
}

}  // namespace

Moves::Moves(const SymbolicRules& rules, const Plan& plan) {
  for (proof::OpenColumn* open : {&column, &column_after}) {
    const expr in_side_lane =
        open->x < number(1, 4);  // Not a temporary: z3 4.8 leaks what a move overwrites.
    open->lies_flat = in_side_lane;
  }
  // These are named for the same reason: a temporary would be moved into the member.
  const expr across = z3::ite(upright, side, length);
  const expr up = z3::ite(upright, length, side);
  width = across;
  height = up;
  for (const Lengths& lengths : all_lengths()) add_moves(*this, rules, plan, lengths);
}

void add_area_bounds(proof::Obligations& all) {
  const expr length = variable("length");
  const expr thickness = variable("thickness");
  const expr area = variable("area");
  const expr square = variable("thickness_squared");
  proof::add_tangent_rule(all);
  for (const Lengths& lengths : all_lengths()) {
    if (lengths.kind == Kind::very_small) continue;
    const auto pays = [&](const expr& covered, const expr& squared) {
      return covered >= lengths.above * thickness && covered >= squared;
    };
    all.implies("area/" + lengths.name, length > lengths.above && is_piece(length, thickness),
                pays(length * thickness, thickness * thickness));
    all.implies("area/" + lengths.name + "-is-bounded",
                pays(area, square) && of_thickness.lie_below(square, thickness),
                lengths.bound(area, thickness));
  }
}

}  // namespace squarecheck::rectangles
