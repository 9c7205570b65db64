#include "properties/proofs/brubach/state.hpp"

#include <map>

namespace squarecheck::brubach {
namespace {

// Calls `visit(member, field)` for each member of the frontier, with the state's field of that name.
template <class Visit>
void pair_up(Frontier& at, State& state, const Visit& visit) {
  using proof::member;
  using F = Frontier;
  std::map<std::string, z3::expr*> fields;
  state.for_each_field([&](const std::string& name, z3::expr& field) { fields[name] = &field; });
  proof::for_each_member(
      at, [&](const char* name, auto& value) { visit(value, *fields.at(name)); }, member("b0", &F::b0),
      member("p1", &F::p1), member("p2", &F::p2), member("p3", &F::p3), member("p4", &F::p4),
      member("bottom_mediums", &F::bottom_mediums), member("top_mediums", &F::top_mediums),
      member("large", &F::large), member("corner", &F::corner), member("b0_closed", &F::b0_closed),
      member("closed_to_strips", &F::closed_to_strips), member("closed_to_mediums", &F::closed_to_mediums));
}

}  // namespace

void State::for_each_field(const std::function<void(const std::string& name, z3::expr& field)>& visit) {
  Ghosts& g = ghost;
  for (const auto& [name, field] : {std::pair{"b0", &b0},
                                    {"p1", &p1},
                                    {"p2", &p2},
                                    {"p3", &p3},
                                    {"p4", &p4},
                                    {"bottom_mediums", &bottom_mediums},
                                    {"top_mediums", &top_mediums},
                                    {"large", &large},
                                    {"corner", &corner},
                                    {"b0_closed", &b0_closed},
                                    {"closed_to_strips", &closed_to_strips},
                                    {"closed_to_mediums", &closed_to_mediums},
                                    {"small_area", &g.small_area},
                                    {"big_area", &g.big_area},
                                    {"surplus", &g.surplus},
                                    {"closer", &g.closer},
                                    {"last_p3", &g.last_p3},
                                    {"last_p4", &g.last_p4},
                                    {"bottom_count", &g.bottom_count},
                                    {"top_count", &g.top_count},
                                    {"first_top", &g.first_top},
                                    {"second_top", &g.second_top},
                                    {"bottom_area", &g.bottom_area},
                                    {"sent_strips", &g.sent_strips}})
    visit(name, *field);
  for (const Shelf shelf : {Shelf::b0, Shelf::p1, Shelf::p2}) {
    visit(std::string(name(shelf)) + "_squares", g.books[book_of(shelf)].small_squares);
    visit(std::string(name(shelf)) + "_columns", g.books[book_of(shelf)].column_widths);
  }
}

State State::of(Frontier frontier, const Ghosts& ghosts) {
  State state;
  state.ghost = ghosts;
  pair_up(frontier, state, []<class Value>(const Value& value, z3::expr& field) {
    if constexpr (std::is_same_v<Value, bool>) {
      field = proof::truth(value);
    } else {
      field = value.value;
    }
  });
  return state;
}

Frontier State::frontier() const {
  Frontier frontier;
  State state = *this;
  pair_up(frontier, state, []<class Value>(Value& value, const z3::expr& field) {
    if constexpr (std::is_same_v<Value, bool>) {
      value = proof::decide(field);
    } else {
      value.value = field;
    }
  });
  return frontier;
}

}  // namespace squarecheck::brubach
