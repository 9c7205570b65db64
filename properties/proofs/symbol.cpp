#include "properties/proofs/symbol.hpp"

#include <stdexcept>
#include <vector>

#include "engine/base/units.hpp"

namespace squarecheck::proof {
namespace {

struct Path {
  struct Choice {
    bool taken;
    bool other_is_due;
  };

  std::vector<Choice> choices;  // Those that are fixed beforehand.
  std::vector<z3::expr> conditions;
  std::vector<z3::expr> sums;
  std::optional<z3::solver> pruner;

  bool rules_out(const z3::expr& condition) {
    if (!pruner) return false;
    pruner->push();
    pruner->add(all_of(conditions) && condition);
    const bool impossible = pruner->check() == z3::unsat;
    pruner->pop();
    return impossible;
  }
};

thread_local Path* current_path = nullptr;
thread_local const Path* visited_path = nullptr;

z3::expr_vector vector_of(const std::vector<z3::expr>& items) {
  z3::expr_vector vector(context());
  for (const z3::expr& item : items) vector.push_back(item);
  return vector;
}

}  // namespace

z3::context& context() {
  thread_local z3::context instance;
  return instance;
}

z3::expr number(std::int64_t numerator, std::int64_t denominator) {
  return share({numerator}, {denominator});
}
z3::expr number(Ratio ratio) { return number(ratio.parts, Ratio::one); }

z3::expr share(Area part, Area whole) {
  return context().real_val((decimal_text(part.units, 0) + '/' + decimal_text(whole.units, 0)).c_str());
}

z3::expr variable(const std::string& name) { return context().real_const(name.c_str()); }
z3::expr flag(const std::string& name) { return context().bool_const(name.c_str()); }
z3::expr truth(bool value) { return context().bool_val(value); }

// SMT-LIB wants two operands or more.
z3::expr any_of(const std::vector<z3::expr>& choices) {
  if (choices.size() > 1) return z3::mk_or(vector_of(choices));
  return choices.empty() ? truth(false) : choices.front();
}

z3::expr all_of(const std::vector<z3::expr>& conditions) {
  if (conditions.size() > 1) return z3::mk_and(vector_of(conditions));
  return conditions.empty() ? truth(true) : conditions.front();
}

z3::expr same(const std::vector<z3::expr>& these, const std::vector<z3::expr>& those) {
  std::vector<z3::expr> equal;
  for (std::size_t i = 0; i < these.size(); ++i) equal.push_back(these[i] == those.at(i));
  return all_of(equal);
}

z3::expr evaluated(const z3::expr& term) {
  thread_local const z3::model no_variables(context());
  return no_variables.eval(term);
}

bool decide(const z3::expr& condition) {
  const z3::expr known = current_path == nullptr ? evaluated(condition) : condition;
  if (known.is_true() || known.is_false()) return known.is_true();
  if (current_path == nullptr) throw std::logic_error("variables are compared outside for_each_path");
  Path& path = *current_path;
  if (path.choices.size() == path.conditions.size()) {
    const bool possible = !path.rules_out(condition);
    path.choices.push_back({possible, possible && !path.rules_out(!condition)});
  }
  const bool choice = path.choices[path.conditions.size()].taken;
  path.conditions.push_back(choice ? condition : !condition);
  return choice;
}

z3::expr computed(const z3::expr& value) {
  if (current_path == nullptr)
    return value.arg(0).is_numeral() && value.arg(1).is_numeral() ? evaluated(value) : value;
  current_path->sums.push_back(value);
  return value;
}

z3::expr sums_are_in_range() {
  std::vector<z3::expr> all;
  for (const z3::expr& sum : visited_path->sums) all.push_back(sum >= -1 && sum <= 1);
  return all_of(all);
}

void for_each_path(const std::function<void()>& run, const std::function<void(const z3::expr&)>& visit,
                   const std::optional<z3::expr>& given) {
  Path path;
  if (given) {
    path.pruner.emplace(context(), z3::solver::simple());
    path.pruner->set("ctrl_c", false);
    path.pruner->add(*given);
  }
  do {
    path.conditions.clear();
    path.sums.clear();
    current_path = &path;
    run();
    current_path = nullptr;
    visited_path = &path;
    visit(all_of(path.conditions));
    visited_path = nullptr;
    // Depth first: turn the last choice that was true.
    while (!path.choices.empty() && !path.choices.back().other_is_due) path.choices.pop_back();
    if (!path.choices.empty()) path.choices.back() = {false, false};
  } while (!path.choices.empty());
}

}  // namespace squarecheck::proof
