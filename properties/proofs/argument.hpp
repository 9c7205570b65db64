// A packer's proof, as the pieces that `prove` hands to the solver. This header needs no solver.
#pragma once

#include <chrono>
#include <functional>
#include <string>
#include <vector>

#include "properties/proofs/comparison.hpp"

namespace squarecheck::proof {

/// For a descriptor. The fuzz targets have no solver, and must not refer to any proof.
template <class Argue>
decltype(Descriptor::proof) where_there_is_a_solver([[maybe_unused]] Argue argue) {
#ifdef SQUARECHECK_HAS_SOLVER
  return argue;
#else
  return {};
#endif
}

enum class Status : std::uint8_t { proved, failed, unknown };

inline std::string_view name(Status status) {
  if (status == Status::proved) return "proved";
  return status == Status::failed ? "failed" : "unknown";
}

/// The ids of the claims whose proofs need an obligation.
using Dependents = std::vector<std::string_view>;

struct Result {
  std::string name;
  Dependents claims;
  Status status = Status::unknown;
  std::string smtlib{};  ///< The obligation for another solver, which must answer `unsat`.
};

struct Proof {
  std::vector<Result> results;
  bool every_container = true;  ///< Else it is about the subject's container alone.
  Comparison comparison{};

  /// Failed if any is, else unknown if any is.
  [[nodiscard]] Status status() const {
    Status worst = Status::proved;
    for (const Result& result : results) {
      if (result.status == Status::failed) return Status::failed;
      if (result.status == Status::unknown) worst = Status::unknown;
    }
    return worst;
  }
};

struct Effort {
  std::chrono::milliseconds time_limit{60'000};  ///< For each obligation.
  bool stop_at_failure = false;
  std::vector<std::string> claims{};  ///< Only what these need is checked. None stands for all.
  bool keep_smtlib = false;
};

/// What one thread proves.
struct Section {
  std::string prefix;  ///< Of its obligations' names.
  Subject subject;     ///< What it is about, and where a counterexample is looked for.
  /// The setting with words that it is one choice of, if any.
  std::optional<std::size_t> reading;
  std::function<Proof(const Effort&)> prove;
};

struct Argument {
  std::vector<Section> sections;
  std::string
      containers;  ///< Those that `every_container` stands for, such as `every container whose side is even`.
  Models models;

  /// Compares the packer with both models, and proves the section if they agree. If not, it gives one failed
  /// result, on which every claim depends.
  [[nodiscard]] Proof compare_and_prove(std::size_t section, const Effort& effort, Generator generate) const;
};

}  // namespace squarecheck::proof
