// Runs squarecheck's generators, search, checker and shrinker on a packer type of your own.
// Link `squarecheck::testing`. For GoogleTest assertions, include <squarecheck/gtest.hpp> instead.
#pragma once

#include <concepts>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace squarecheck {

/// The corner of a placed square that is nearest the origin.
struct Corner {
  std::int64_t x = 0;
  std::int64_t y = 0;
};

/// `P(side)` is an empty container. `place(side)` gives anything with `x` and `y` in a std::optional, which
/// is empty for a refusal. The same sides must get the same answers.
template <class P>
concept OnlinePacker = std::constructible_from<P, std::int64_t> && requires(P packer, std::int64_t side) {
  { packer.place(side)->x } -> std::convertible_to<std::int64_t>;
  { packer.place(side)->y } -> std::convertible_to<std::int64_t>;
};

/// A share of the container's area, such as {1, 4}.
struct Share {
  std::int32_t numerator = 0;
  std::int32_t denominator = 1;
};

struct TestPlan {
  std::int64_t container = 4096;  ///< Its side, from 8 to 10^18.
  std::uint64_t seed = 1;
  std::uint64_t cases = 5'000;   ///< Generated and hand-built sequences.
  std::uint64_t steps = 50'000;  ///< Of the search for a refusal within the budget.
};

struct Counterexample {
  std::vector<std::int64_t> sides;  ///< Shrunk.
  std::string explanation;
};

namespace detail {
using Place = std::function<std::optional<Corner>(std::int64_t side)>;
std::optional<Counterexample> find_counterexample(const std::function<Place()>& fresh_container,
                                                  std::optional<Share> budget, const TestPlan& plan);
}  // namespace detail

/// A sequence on which P overlaps, leaves the container, throws, or refuses within `budget`. It runs one P
/// at a time. Throws std::invalid_argument if the plan or the budget is out of range.
template <OnlinePacker P>
std::optional<Counterexample> find_counterexample(std::optional<Share> budget, const TestPlan& plan = {}) {
  const auto fresh_container = [&plan]() -> detail::Place {
    return [packer = std::make_shared<P>(plan.container)](std::int64_t side) -> std::optional<Corner> {
      const auto at = packer->place(side);
      if (!at) return std::nullopt;
      return Corner{static_cast<std::int64_t>(at->x), static_cast<std::int64_t>(at->y)};
    };
  };
  return detail::find_counterexample(fresh_container, budget, plan);
}

}  // namespace squarecheck
