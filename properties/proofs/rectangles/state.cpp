#include "properties/proofs/rectangles/state.hpp"
#include "properties/proofs/transition.hpp"

namespace squarecheck::rectangles {

void State::for_each_field(const std::function<void(const std::string& name, z3::expr& field)>& visit) {
  using proof::member;
  const auto each = [&](const std::string& name, auto& field) { proof::for_each_symbol(name, field, visit); };
  proof::for_each_member(at, each, member("side_lane", &Frontier::side_lane), member("left", &Frontier::left),
                         member("right", &Frontier::right));
  proof::for_each_member(ghost, each, member("strips", &Ghosts::strips), member("credit", &Ghosts::credit),
                         member("medium_area", &Ghosts::medium_area),
                         member("large_area", &Ghosts::large_area));
}

}  // namespace squarecheck::rectangles
