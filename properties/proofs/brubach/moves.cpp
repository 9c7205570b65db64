#include "properties/proofs/brubach/moves.hpp"

#include <map>

namespace squarecheck::brubach {
namespace {

using proof::number;
using z3::expr;

State::Ghosts with_area(State::Ghosts g, Groups group, const expr& q) {
  if ((group & group::strips) != 0) {
    g.small_area = g.small_area + q / 8 + surplus(q);
  } else {
    g.big_area = g.big_area + (group == group::medium ? medium_area(q) : large_area(q));
  }
  return g;
}

State::Ghosts remembering(State::Ghosts g, const Frontier& before, Groups group, Shelf shelf,
                          const Moves& moves) {
  const expr& q = moves.q;
  if (shelf == Shelf::b0 || shelf == Shelf::p1 || shelf == Shelf::p2) {
    g.surplus = g.surplus + surplus(q);
    State::Book& book = g.books[book_of(shelf)];
    if (group == group::small) book.small_squares = book.small_squares + moves.q_squared;
    if (group == group::very_small) book.column_widths = book.column_widths + q;
  } else if (shelf == Shelf::p3 || shelf == Shelf::p4) {
    (!before.closed_to_strips ? g.closer : shelf == Shelf::p3 ? g.last_p3 : g.last_p4) = q;
  } else if (shelf == Shelf::bottom) {
    g.bottom_count = g.bottom_count + 1;
    g.bottom_area = g.bottom_area + moves.q_squared;
  } else if (shelf == Shelf::top) {
    g.top_count = g.top_count + 1;
    g.second_top = z3::ite(g.first_top > 0, q, number(0));
    g.first_top = z3::ite(g.first_top > 0, g.first_top, q);
  }
  return g;
}

struct Sizes {
  const char* name;
  Groups group;
  int above, up_to;  // In eighths.
  std::vector<Shelf> shelves;
};

std::string move_name(const Sizes& sizes, Shelf shelf) {
  if (shelf == Shelf::buffer) return "very-small-is-stacked";
  return sizes.name + (shelf == Shelf::none ? "-is-refused" : "-to-" + std::string(name(shelf)));
}

void add_moves(Moves& moves, const SymbolicRules& rules, const Containers& containers, const Sizes& sizes) {
  const expr& q = moves.q;
  const bool very_small = sizes.group == group::very_small;
  const expr known = proof::all_of(
      {containers.known, moves.of_sizes(q, number(sizes.above, 8), number(sizes.up_to, 8)),
       above_all_tangents(moves.q_squared, q),
       very_small ? moves.side > 0 && moves.side <= q && moves.column.width == q : moves.side == q});
  State::Ghosts unpaid = moves.before.ghost;
  if ((sizes.group & group::strips) != 0) unpaid.sent_strips = proof::truth(true);
  const State::Ghosts paid = with_area(unpaid, sizes.group, q);

  std::map<Shelf, std::vector<expr>> paths;
  Frontier start;
  Frontier end;
  Column column;
  Answer answer;
  const auto run = [&] {
    end = start = moves.before.frontier();
    column = moves.column.for_rules();
    answer = very_small ? rules.very_small(containers.plan, end, column, {q}, {moves.side})
                        : rules.square(containers.plan, end, {q});
  };
  proof::for_each_path(run, [&](const expr& path) {
    moves.note_overflow(known, path);
    const bool stacked = very_small && !answer.refused && !answer.new_column;
    if (!answer.refused && !stacked && (answer.shelf == Shelf::none || answer.shelf == Shelf::buffer)) {
      moves.stray = moves.stray || (known && path);
      return;
    }
    const Shelf shelf = answer.refused ? Shelf::none : stacked ? Shelf::buffer : answer.shelf;
    const State after =
        State::of(end, stacked ? unpaid : remembering(paid, start, sizes.group, shelf, moves));
    paths[shelf].push_back(moves.takes(path, after, column, answer));
  });

  for (const Shelf shelf : sizes.shelves) {
    moves.all.push_back({move_name(sizes, shelf), sizes.group, shelf, known && proof::any_of(paths[shelf])});
    paths.erase(shelf);
  }
  for (const auto& [shelf, others] : paths) moves.stray = moves.stray || (known && proof::any_of(others));
}

}  // namespace

Moves::Moves(const SymbolicRules& rules, const Containers& containers) {
  using enum Shelf;
  for (const Sizes& sizes : {Sizes{"column", group::very_small, 0, 1, {buffer, b0, p1, p2, p3, p4, none}},
                             Sizes{"small", group::small, 1, 2, {b0, p1, p2, p3, p4, none}},
                             Sizes{"medium", group::medium, 2, 4, {bottom, top, none}},
                             Sizes{"large", group::large, 4, 8, {corner, none}}})
    add_moves(*this, rules, containers, sizes);
}

}  // namespace squarecheck::brubach
