// Everything that some rules can do with one piece, as formulas about the state before it and the state
// after.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "engine/text/text.hpp"
#include "properties/proofs/columns.hpp"
#include "properties/proofs/transition.hpp"
#include "properties/subject/ledger_claims.hpp"

namespace squarecheck::proof {

/// All the paths on which one kind of piece comes to one outcome.
struct Move {
  std::string name;
  bool very_small, stacked, refused;
  z3::expr made;
};

/// For rules that reserve no column at the start.
template <class State>
struct MoveList : Transition<State> {
  std::vector<Move> all;
  z3::expr unfollowed = truth(false);  ///< The piece takes a path that no move has.

  /// One kind of piece.
  struct Kind {
    std::string name;
    bool very_small;
    z3::expr known;                                       ///< All that is known of it.
    std::function<Answer(State& end, Column& open)> run;  ///< Runs the rules.
    /// After each path, enters a piece that was not stacked among the ghosts, and names the outcome. A path
    /// without a name has no move.
    std::function<std::string(State& end, const Answer& answer)> enter;
    std::function<z3::expr()> also = [] { return truth(true); };  ///< What more that path says.
  };

  /// What the rules are to keep within the budget.
  struct Accounts {
    Dependents claims;
    std::string folder;  ///< Of the obligations' names.
    z3::expr before, after;
  };

  void add_kind(const Kind& kind) {
    std::map<std::string, std::vector<z3::expr>> paths;
    std::vector<z3::expr> followed;
    State end;
    Column open;
    Answer answer;
    const auto visit = [&](const z3::expr& path) {
      this->note_overflow(kind.known, path);
      const bool stacked = kind.very_small && !answer.refused && !answer.new_column;
      const std::string outcome = stacked ? "is-stacked" : kind.enter(end, answer);
      if (outcome.empty()) return;
      followed.push_back(path);
      paths[outcome].push_back(this->takes(path, end, open, answer) && kind.also());
    };
    for_each_path([&] { answer = kind.run(end = this->before, open = this->column.for_rules()); }, visit,
                  kind.known);
    unfollowed = unfollowed || (kind.known && !any_of(followed));
    for (const auto& [outcome, ways] : paths)
      all.push_back({concat(kind.name, '-', outcome), kind.very_small, outcome == "is-stacked",
                     outcome == "is-refused", kind.known && any_of(ways)});
  }

  /// That the moves are all there are, that `shape` holds at the start and survives each of them, and that
  /// they keep the pieces inside and clear. The claims `about_area` need the first two as well.
  void add_geometry(Obligations& obligations, Dependents about_area, z3::expr (*shape)(const State&),
                    z3::expr (*taken)(const State&), const State& start, const Column& no_column) const {
    const z3::expr shaped = shape(this->before);
    about_area.emplace_back("geometry");
    obligations.for_claims(about_area);
    obligations.never("shape/start", !shape(start));
    obligations.implies("shape/classes-start-full", this->column.is(no_column),
                        this->column.used == this->column.length);
    obligations.never("shape/every-path-is-followed", unfollowed);
    this->add_every_size(obligations);
    this->add_no_overflow(obligations, shaped);
    for (const Move& move : all)
      obligations.never("shape/" + move.name, shaped && move.made && !shape(this->after));

    obligations.for_claims({"geometry"});
    for (const Move& move : all)
      this->add_ground(obligations, move.name, shaped && move.made, move.refused, taken);
  }

  /// That within the budget a move keeps the accounts, and is no refusal.
  void add_accounts(Obligations& obligations, const Accounts& accounts, const Move& move,
                    const z3::expr& within_budget) const {
    obligations.for_claims(accounts.claims);
    if (move.very_small)
      obligations.never("columns/" + move.name,
                        move.made && !follows_column_rule(this->column, this->column_after, this->side,
                                                          move.stacked, move.refused));
    if (!move.refused)
      return obligations.implies(accounts.folder + move.name, accounts.before && move.made && within_budget,
                                 accounts.after);
    obligations.for_claims({Bound::info.id});
    obligations.implies(accounts.folder + move.name.substr(0, move.name.rfind("-is-")) + "-is-not-refused",
                        accounts.before && move.made, !within_budget);
  }
};

}  // namespace squarecheck::proof
