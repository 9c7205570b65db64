// A machine-checked proof of Theorem 15 about the engine's own rules. docs/proof.md says what is trusted.
#pragma once

#include <chrono>
#include <functional>
#include <string>
#include <vector>

#include "properties/subject.hpp"

namespace squarecheck::proof {

struct SymbolicRules;

enum class Status : std::uint8_t { proved, failed, unknown };
std::string_view name(Status status);

struct Result {
  std::string name;
  Status status = Status::unknown;
  std::string smtlib;  ///< The obligation for another solver, which must answer `unsat`.
};

struct Proof {
  std::vector<Result> results;
  bool any_container = false;  ///< Else it is about the subject's container alone.

  /// Failed if any is, else unknown if any is.
  [[nodiscard]] Status status() const;
};

/// `time_limit` is for each obligation.
struct Prover {
  std::chrono::milliseconds time_limit{60'000};
  const SymbolicRules* rules = nullptr;  ///< The engine's, unless a test gives others.
  bool stop_at_failure = false;

  /// The obligations that all readings of `top-rule` share.
  [[nodiscard]] Proof prove_foundations(const Subject& subject) const;
  /// The rest, for the subject's reading: for every container if it can, else for the subject's.
  [[nodiscard]] Proof prove_induction(const Subject& subject) const;
};

}  // namespace squarecheck::proof
