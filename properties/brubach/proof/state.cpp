#include "properties/brubach/proof/state.hpp"

namespace squarecheck::brubach {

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

}  // namespace squarecheck::brubach
