#include "properties/proofs/lanes/invariant.hpp"

namespace squarecheck::lanes {
namespace {

using proof::all_of;
using proof::number;
using z3::expr;
using z3::implies;
using z3::max;
using z3::min;

expr no_big_square(const State& s) { return (s.at.reach + s.at.drop).value == 0; }

// Some strip in the lane is wider than `gap`, so the lane has that much surplus.
expr passed_over(const State& s, std::size_t lane, const expr& gap) {
  const expr& surplus = s.ghost.surplus.at(lane).value;
  return gap <= number(1, 4) && gap <= s.left(lane) &&
         (gap <= number(1, 8) || small_tangents.lie_below(surplus + gap / 8, gap));
}

// Each one is, so the surplus grows with the lane.
expr all_passed_over(const State& s, std::size_t lane, const expr& gap) {
  std::vector<expr> all{passed_over(s, lane, gap)};
  for (const int point : {13, 14}) {
    const expr width = number(point, small_tangents.unit);
    all.push_back(implies(
        gap >= width, s.ghost.surplus.at(lane).value >= (width - number(1, 8)).simplify() * s.left(lane)));
  }
  return all_of(all);
}

expr strips_went_first_fit(const expr& park, const State& s) {
  const expr room_to_park = z3::ite(no_big_square(s), park - min(s.left(2), s.left(3)), number(0));
  const expr parked_top = z3::ite(s.ghost.floor.length() > 0, number(0), park);
  std::vector<expr> all{implies(s.left(1) > 0, all_passed_over(s, 1, max(s.gap(0), room_to_park)))};
  for (const std::size_t lane : {2U, 3U}) {
    const std::size_t other = 5 - lane;
    const expr lead = min(s.left(lane) - s.left(other), s.gap(other));
    all.push_back(implies(s.left(lane) > 0, passed_over(s, lane, max(s.gap(0), lead))));
    all.push_back(implies(s.left(lane) > parked_top, passed_over(s, lane, s.gap(1))));
  }
  for (const Symbol& surplus : s.ghost.surplus) all.push_back(surplus.value >= 0);
  return all_of(all);
}

expr row_is_counted(const Row& row) {
  std::vector<expr> all;
  for (std::size_t i = 0; i < row.sides.size(); ++i) {
    const expr& side = row.sides.at(i).value;
    const expr& area = row.areas.at(i).value;
    all.push_back(big_tangents.lie_below(area, side));
    all.push_back(side > number(1, 4) || (side == 0 && area == 0));
    if (i > 0) all.push_back(implies(side > 0, row.sides.at(i - 1).value > 0));
  }
  return all_of(all);
}

// The frontiers on the right are no further in than the big squares put them.
expr rows_make_the_frontier(const State& s) {
  const auto& [surplus, floor, ceiling, second_row, small_squares, credit] = s.ghost;
  const expr half = number(1, 2);
  const expr standing = 1 - floor.length() - second_row.length();
  const expr large_hangs = ceiling.largest() > half;
  const expr lane_2_is_cut = second_row.length() > 0 || floor.largest() > half;
  return all_of({
      s.right(3) == 1 - ceiling.length(),
      s.right(2) >= z3::ite(lane_2_is_cut, min(s.right(1), s.right(3)), s.right(3)),
      s.at.row.value == standing,
      s.right(1) >= z3::ite(large_hangs, min(standing, s.right(3)), standing),
      s.right(0) == 1 - floor.length(),
      s.at.drop.value == ceiling.largest(),
      s.at.reach.value == max(floor.largest(), z3::ite(second_row.length() > 0,
                                                       second_row.largest() + number(1, 4), number(0))),
  });
}

// Each big square that is not on the floor had no room there, nor in the other row if that was the shorter.
expr big_squares_went_first_fit(const State& s) {
  const auto& [surplus, floor, ceiling, second_row, small_squares, credit] = s.ghost;
  const expr& row = s.at.row.value;
  const expr half = number(1, 2);
  std::vector<expr> all;
  expr hung = number(0);  // The length and the largest side of those that came before.
  expr drop = number(0);
  expr stood = floor.length();
  expr reach = floor.largest();
  for (std::size_t i = ceiling.sides.size(); i-- > 0;) {
    const expr& side = ceiling.sides.at(i).value;
    const expr strips = max(max(s.left(0), s.left(1)), z3::ite(side > half, s.left(2), number(0)));
    const expr no_second_row =
        side > half || max(s.left(1), s.left(2)) + side > row || drop + side > number(3, 4);
    all.push_back(implies(side > 0, strips + side > row && implies(hung > 1 - row, no_second_row)));
    hung = hung + side;
    drop = max(drop, side);
  }
  for (std::size_t i = second_row.sides.size(); i-- > 0;) {
    const expr& side = second_row.sides.at(i).value;
    // Before the first of them the top lanes were level.
    const expr no_ceiling =
        max(s.left(2), s.left(3)) + side > s.right(3) &&
        implies(stood == floor.length(), passed_over(s, 3, s.right(3) - side - s.left(2)));
    all.push_back(implies(side > 0, s.left(0) + stood + side > 1 &&
                                        (ceiling.length() > stood || reach + side > 1 || no_ceiling)));
    stood = stood + side;
    reach = max(reach, z3::ite(side > 0, side + number(1, 4), number(0)));
  }
  return all_of(all);
}

}  // namespace

expr shape(const State& s) {
  std::vector<expr> all{s.right(1) <= s.right(0),
                        proof::within(s.at.row.value, s.right(1), number(1)),
                        s.right(2) <= s.right(3),
                        s.at.reach.value >= 0,
                        s.at.drop.value >= 0,
                        implies(no_big_square(s), s.right(1) == 1 && s.right(2) == 1),
                        (s.at.reach + s.at.drop).value <= 1};
  for (std::size_t lane = 0; lane < 4; ++lane)
    all.push_back(proof::within(s.left(lane), number(0), s.right(lane)) && s.right(lane) <= 1);
  return all_of(all);
}

expr credit_is_counted(const State& s) {
  return s.ghost.credit.value == s.strips() / 8 + s.surplus() + s.big_area();
}

expr accounts(const expr& park, const State& s) {
  const auto& [surplus, floor, ceiling, second_row, small_squares, credit] = s.ghost;
  return all_of({credit_is_counted(s), small_squares.value >= 2 * s.surplus(), strips_went_first_fit(park, s),
                 row_is_counted(floor), row_is_counted(ceiling), row_is_counted(second_row),
                 rows_make_the_frontier(s), big_squares_went_first_fit(s)});
}

}  // namespace squarecheck::lanes
