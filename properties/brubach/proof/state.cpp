#include "properties/brubach/proof/state.hpp"

namespace squarecheck::brubach {
namespace {

template <class S, class Visit>
void for_each_field(S& s, Visit visit) {
  auto& g = s.ghost;
  for (const auto& [name, field] : {std::pair{"b0", &s.b0},
                                    {"p1", &s.p1},
                                    {"p2", &s.p2},
                                    {"p3", &s.p3},
                                    {"p4", &s.p4},
                                    {"bottom_mediums", &s.bottom_mediums},
                                    {"top_mediums", &s.top_mediums},
                                    {"large", &s.large},
                                    {"corner", &s.corner},
                                    {"b0_closed", &s.b0_closed},
                                    {"closed_to_strips", &s.closed_to_strips},
                                    {"closed_to_mediums", &s.closed_to_mediums},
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

std::vector<z3::expr> fields_of(const State& s) {
  std::vector<z3::expr> fields;
  for_each_field(s, [&](const std::string& /*name*/, const z3::expr& field) { fields.push_back(field); });
  return fields;
}

}  // namespace

State State::any(const std::string& suffix) {
  State s = of({}, {});
  for_each_field(s, [&](const std::string& name, z3::expr& field) {
    const z3::expr named = field.is_bool() ? proof::flag(name + suffix) : proof::variable(name + suffix);
    field = named;
  });
  return s;
}

State State::of(const Frontier& frontier, const Ghosts& ghosts) {
  const Frontier& f = frontier;
  return {f.b0.value,
          f.p1.value,
          f.p2.value,
          f.p3.value,
          f.p4.value,
          f.bottom_mediums.value,
          f.top_mediums.value,
          f.large.value,
          f.corner.value,
          proof::truth(f.b0_closed),
          proof::truth(f.closed_to_strips),
          proof::truth(f.closed_to_mediums),
          ghosts};
}

Frontier State::frontier() const {
  using proof::decide;
  return {{b0},
          {p1},
          {p2},
          {p3},
          {p4},
          {bottom_mediums},
          {top_mediums},
          {large},
          {corner},
          decide(b0_closed),
          decide(closed_to_strips),
          decide(closed_to_mediums)};
}

z3::expr State::is(const State& other) const { return proof::same(fields_of(*this), fields_of(other)); }

}  // namespace squarecheck::brubach
