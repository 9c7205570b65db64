#include "properties/proofs/lanes/state.hpp"
#include "properties/proofs/transition.hpp"

namespace squarecheck::lanes {

void State::for_each_field(const std::function<void(const std::string& name, z3::expr& field)>& visit) {
  using proof::member;
  const auto each = [&](const std::string& name, auto& field) { proof::for_each_symbol(name, field, visit); };
  proof::for_each_member(at, each, member("left", &Frontier::left), member("right", &Frontier::right),
                         member("row", &Frontier::row), member("reach", &Frontier::reach),
                         member("drop", &Frontier::drop));
  each("surplus", ghost.surplus);
  visit("small_squares", ghost.small_squares.value);
  visit("credit", ghost.credit.value);
  for (const auto& [name, row] :
       {std::pair{"floor", &ghost.floor}, {"ceiling", &ghost.ceiling}, {"second_row", &ghost.second_row}}) {
    each(name, row->sides);
    each(std::string(name) + "_area", row->areas);
  }
}

}  // namespace squarecheck::lanes
