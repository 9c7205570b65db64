#include "properties/lanes/proof/state.hpp"

namespace squarecheck::lanes {
namespace {

template <class S, class Visit>
void for_each_field(S& s, Visit visit) {
  const auto each = [&](const std::string& name, auto& fields) {
    for (std::size_t i = 0; i < fields.size(); ++i) visit(name + std::to_string(i), fields[i].value);
  };
  each("left", s.at.left);
  each("right", s.at.right);
  visit("row", s.at.row.value);
  visit("reach", s.at.reach.value);
  visit("drop", s.at.drop.value);
  each("surplus", s.ghost.surplus);
  visit("small_squares", s.ghost.small_squares.value);
  visit("credit", s.ghost.credit.value);
  for (const auto& [name, row] : {std::pair{"floor", &s.ghost.floor},
                                  {"ceiling", &s.ghost.ceiling},
                                  {"second_row", &s.ghost.second_row}}) {
    each(name, row->sides);
    each(std::string(name) + "_area", row->areas);
  }
}

std::vector<z3::expr> fields_of(const State& s) {
  std::vector<z3::expr> fields;
  for_each_field(s, [&](const std::string& /*name*/, const z3::expr& field) { fields.push_back(field); });
  return fields;
}

}  // namespace

State State::any(const std::string& suffix) {
  State s;
  for_each_field(s,
                 [&](const std::string& name, z3::expr& field) { field = proof::variable(name + suffix); });
  return s;
}

z3::expr State::is(const State& other) const { return proof::same(fields_of(*this), fields_of(other)); }

}  // namespace squarecheck::lanes
