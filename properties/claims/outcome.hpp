// What one sequence showed about one part of a claim.
#pragma once

#include <optional>

#include "engine/base/size.hpp"
#include "properties/claims/claim.hpp"
#include "properties/claims/margin.hpp"

namespace squarecheck {

struct Outcome {
  std::uint64_t met = 0;  ///< How often the premise was met.
  /// How many events had been sent at the first violation.
  std::optional<std::size_t> violated_after;
  std::optional<Margin> least;
  std::size_t least_after = 0;
  /// For "is packed": `least` is reached by sending this piece next. Zero if it was reached already.
  Size next;

  void reset() {
    met = 0;
    violated_after.reset();
    least.reset();
  }

  /// The observer expects a refusal within the budget. Only the packer's own answer can make that a
  /// violation.
  [[nodiscard]] bool foresees_violation() const { return least && next != Size{} && least->slack <= Area{}; }
};

/// One judgement, kept for explanations.
struct Judgement {
  std::size_t part = 0;
  std::size_t after = 0;  ///< How many events had been sent.
  bool violated = false;
  std::optional<Inequality> inequality;
  Where where;
  Size next;
  const char* broken = nullptr;
};

}  // namespace squarecheck
