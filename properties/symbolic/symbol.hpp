// Runs ordinary C++ on symbols instead of numbers, once for each way that its comparisons can come out.
#pragma once

#include <z3++.h>

#include <functional>
#include <optional>
#include <string>

#include "squarecheck/length.hpp"

namespace squarecheck::proof {

/// The calling thread's solver context.
z3::context& context();

z3::expr number(std::int64_t numerator, std::int64_t denominator = 1);
z3::expr number(Ratio ratio);
z3::expr share(Area part, Area whole);
z3::expr variable(const std::string& name);
z3::expr any_of(std::initializer_list<z3::expr> choices);
z3::expr all_of(std::initializer_list<z3::expr> conditions);

/// A length for engine/rules.hpp, as a share of the container.
struct Symbol {
  z3::expr value = number(0);

  friend Symbol operator+(const Symbol& a, const Symbol& b) { return {a.value + b.value}; }
  friend Symbol operator-(const Symbol& a, const Symbol& b) { return {a.value - b.value}; }
};

/// Only within `for_each_path`, which makes it true on one path and false on another.
bool decide(const z3::expr& condition);
inline bool operator<=(const Symbol& a, const Symbol& b) { return decide(a.value <= b.value); }

/// Calls `run` until it has taken every path. After each, `visit` gets the condition of that path.
void for_each_path(const std::function<void()>& run, const std::function<void(const z3::expr&)>& visit);

}  // namespace squarecheck::proof
