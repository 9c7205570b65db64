#include "properties/proofs/rectangles/invariant.hpp"

#include "properties/proofs/rectangles/deficit.hpp"

namespace squarecheck::rectangles {
namespace {

using proof::all_of;
using proof::number;
using z3::expr;
using z3::implies;

// While all strips are in the side lane, nothing is buried.
expr mediums_pay(const State& s) {
  return all_of({s.left(0) == s.left(1), s.left(2) == s.left(3),
                 s.ghost.medium_area.value >= (s.used(0) + s.used(2)) / 4,
                 implies(s.used(2) > 0, s.used(0) > number(Rectangles::lower_lead))});
}

expr three_lanes_pay(const State& s) {
  const expr area = s.ghost.credit.value - exactly(deficit) + s.ghost.medium_area.value;
  const expr rate = exactly(strip_rate);
  return area >= exactly(side_lane_share) + rate * (s.lower_half() + s.used(2) + s.used(3)) &&
         area >= exactly(side_lane_share_less_lead) + rate * (2 * s.lower_half() + s.upper_half());
}

}  // namespace

expr shape(const State& s) {
  const expr& right = s.at.right.value;
  std::vector<expr> all{proof::within(s.at.side_lane.value, number(0), number(1)),
                        proof::within(right, number(0), number(1)),
                        implies(s.at.side_lane.value > 0, right >= number(1, 4))};
  for (std::size_t lane = 0; lane < 4; ++lane)
    all.push_back(s.used(lane) == 0 || (s.used(lane) > 0 && s.left(lane) <= right));
  return all_of(all);
}

expr accounts(const expr& budget, const State& s) {
  const auto& [strips, credit, medium_area, large_area] = s.ghost;
  return all_of({strips.value >= s.at.side_lane.value, credit.value >= exactly(strip_rate) * strips.value,
                 medium_area.value >= 0, large_area.value >= (1 - s.at.right.value) / 2,
                 z3::ite(strips.value == s.at.side_lane.value, mediums_pay(s), three_lanes_pay(s)),
                 least_small_area(s) + medium_area.value + (1 - s.lanes_end()) / 2 >= budget});
}

}  // namespace squarecheck::rectangles
