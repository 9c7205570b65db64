// What a command returns. The exit code and every output are made from it, so they always agree.
#pragma once

#include "cli/output/junit.hpp"
#include "properties/trial/result.hpp"

namespace squarecheck::cli {

/// A command overrides the forms that its flags offer. Each may be asked for twice, since the failure to
/// write one becomes part of the status that the others tell.
class Result {
 public:
  virtual ~Result() = default;

  [[nodiscard]] virtual std::string text() const = 0;
  [[nodiscard]] virtual std::string json() const = 0;
  [[nodiscard]] virtual std::string csv() const = 0;
  /// What people are told beside JSON or CSV.
  [[nodiscard]] virtual std::string notes() const { return text(); }
  /// Whether the text itself says why the run is undecided, or what could not be read.
  [[nodiscard]] virtual bool tells(const std::string& /*reason*/) const { return false; }

  [[nodiscard]] virtual JunitSuite junit() const { return JunitSuite(""); }
  [[nodiscard]] virtual std::string report() const { return {}; }
  /// Empty if there is nothing to draw.
  [[nodiscard]] virtual std::string svg() const { return {}; }

  Status status;
};

}  // namespace squarecheck::cli
