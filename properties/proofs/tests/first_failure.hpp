#pragma once

#include <gtest/gtest.h>

#include <algorithm>

#include "properties/proofs/argument.hpp"

namespace squarecheck::proof {

/// The first obligation of these claims, or of any, that is not proved. Empty if there is none.
inline std::string first_failure(const Argument& argument, const std::vector<std::string>& claims = {}) {
  std::size_t proved = 0;
  for (const Section& section : argument.sections) {
    const Proof proof = section.prove({std::chrono::minutes(5), true, claims});
    EXPECT_NE(proof.status(), Status::unknown);
    if (proof.status() != Status::proved) return proof.results.back().name;
    proved += proof.results.size();
  }
  EXPECT_GT(proved, 0U);
  return "";
}

template <class Rules>
struct Changed {
  std::string name;
  bool applies;
  Rules rules;

  /// The name says which claim must fail: that the squares fit, or any at all.
  [[nodiscard]] std::vector<std::string> claims() const {
    return name.starts_with("unsound_") ? std::vector<std::string>{"geometry"} : std::vector<std::string>{};
  }
  friend void PrintTo(const Changed& changed, std::ostream* out) { *out << changed.name; }
};

template <class Rules>
Rules named(const std::vector<Changed<Rules>>& changes, const std::string& name) {
  return changes
      .at(static_cast<std::size_t>(std::ranges::find(changes, name, &Changed<Rules>::name) - changes.begin()))
      .rules;
}

}  // namespace squarecheck::proof
