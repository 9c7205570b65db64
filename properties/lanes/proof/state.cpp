#include "properties/lanes/proof/state.hpp"

namespace squarecheck::lanes {

void State::for_each_field(const std::function<void(const std::string& name, z3::expr& field)>& visit) {
  const auto each = [&](const std::string& name, auto& fields) {
    for (std::size_t i = 0; i < fields.size(); ++i) visit(name + std::to_string(i), fields[i].value);
  };
  each("left", at.left);
  each("right", at.right);
  visit("row", at.row.value);
  visit("reach", at.reach.value);
  visit("drop", at.drop.value);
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
