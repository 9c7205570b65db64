// Runs ordinary C++ on symbols instead of numbers, once for each way that its comparisons can come out.
#pragma once

#include <z3++.h>

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "squarecheck/length.hpp"

namespace squarecheck::proof {

/// The calling thread's solver context.
z3::context& context();

z3::expr number(std::int64_t numerator, std::int64_t denominator = 1);
z3::expr number(Ratio ratio);
z3::expr share(Area part, Area whole);
z3::expr variable(const std::string& name);
z3::expr flag(const std::string& name);
z3::expr truth(bool value);
z3::expr any_of(const std::vector<z3::expr>& choices);
z3::expr all_of(const std::vector<z3::expr>& conditions);
/// That two lists agree item by item.
z3::expr same(const std::vector<z3::expr>& these, const std::vector<z3::expr>& those);
inline z3::expr within(const z3::expr& value, const z3::expr& low, const z3::expr& high) {
  return low <= value && value <= high;
}

/// The value of a term without variables.
z3::expr evaluated(const z3::expr& term);

/// `for_each_path` makes it true on one path and false on another. Anywhere else it must have no variables.
bool decide(const z3::expr& condition);

/// Calls `run` until it has taken every path. After each, `visit` gets the condition of that path. Paths that
/// `given` rules out are left out on the word of the solver, so a caller that gives it should prove that the
/// others cover everything.
void for_each_path(const std::function<void()>& run, const std::function<void(const z3::expr&)>& visit,
                   const std::optional<z3::expr>& given = {});

/// Within `for_each_path`, notes a sum or a difference on the present path. Gives it back.
z3::expr computed(const z3::expr& value);

/// While `for_each_path` visits a path: that all its sums and differences lie from -1 to 1.
z3::expr sums_are_in_range();

/// A length, an area or a count, for code that is written over its number type.
struct Symbol {
  z3::expr value = number(0);
  /// A variable that stands for the square of the value, which keeps a formula linear. Its maker says what is
  /// known of it.
  std::optional<z3::expr> square{};

  friend Symbol operator+(const Symbol& a, const Symbol& b) { return {computed(a.value + b.value)}; }
  friend Symbol operator-(const Symbol& a, const Symbol& b) { return {computed(a.value - b.value)}; }
  Symbol& operator+=(const Symbol& other) { return *this = *this + other; }
  friend Symbol operator*(const Symbol& a, const Symbol& b) {
    return {a.value.simplify() * b.value.simplify()};
  }
  friend Symbol operator*(const Symbol& a, std::int64_t n) { return {a.value * number(n)}; }
  friend Symbol operator/(const Symbol& a, std::int64_t n) { return {a.value * number(1, n)}; }
  friend Symbol squared(const Symbol& a) { return {a.square.value_or(a.value * a.value)}; }

  friend bool operator<=(const Symbol& a, const Symbol& b) { return decide(a.value <= b.value); }
  friend bool operator>(const Symbol& a, const Symbol& b) { return !(a <= b); }
  friend bool operator>=(const Symbol& a, const Symbol& b) { return b <= a; }
  friend bool operator<(const Symbol& a, const Symbol& b) { return !(b <= a); }
  friend bool operator==(const Symbol& a, const Symbol& b) { return a <= b && b <= a; }
  friend bool operator<=(const Symbol& a, std::int64_t n) { return a <= Symbol{number(n)}; }
  friend bool operator==(const Symbol& a, std::int64_t n) { return decide(a.value == number(n)); }
};

/// A yes or no that is decided only where the code asks.
struct Flag {
  z3::expr value = truth(false);

  operator bool() const {
    return decide(value);
  }  // NOLINT(google-explicit-constructor): it stands in for a bool.
};

}  // namespace squarecheck::proof
