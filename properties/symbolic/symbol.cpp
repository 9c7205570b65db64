#include "properties/symbolic/symbol.hpp"

#include <vector>

#include "properties/support/units.hpp"

namespace squarecheck::proof {
namespace {

struct Path {
  std::vector<bool> choices;  // Those that are fixed beforehand; later ones are true.
  std::vector<z3::expr> conditions;
};

thread_local Path* current_path = nullptr;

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

bool decide(const z3::expr& condition) {
  if (condition.is_true() || condition.is_false()) return condition.is_true();
Path& path = *current_path;
  if (path.choices.size() == path.conditions.size()) path.choices.push_back(true);
  const bool choice = path.choices[path.conditions.size()];
  path.conditions.push_back(choice ? condition : !condition);
  return choice;
}

void for_each_path(const std::function<void()>& run, const std::function<void(const z3::expr&)>& visit) {
  Path path;
  do {
    path.conditions.clear();
    current_path = &path;
    run();
    current_path = nullptr;
    visit(all_of(path.conditions));
    // Depth first: turn the last choice that was true.
    while (!path.choices.empty() && !path.choices.back()) path.choices.pop_back();
    if (!path.choices.empty()) path.choices.back() = false;
  } while (!path.choices.empty());
}

}  // namespace squarecheck::proof
