// Turns whatever `replay` is given into concrete sequences.
#pragma once

#include <string>
#include <vector>

#include "cli/arguments.hpp"

namespace squarecheck::cli {

struct ReplayCase {
  std::string name;
  Subject subject;
  const Claim* claim = nullptr;  ///< The one that a case file names.
  TestCase sent{};
  /// An input of the checker's or the readers' fuzz target has no sides, but a verdict: empty, or what is
  /// wrong.
  std::optional<std::string> self_check{};
  std::optional<Misbehaviour> misbehaviour{};  ///< While a seed token's case was being generated.
  bool skipped = false;  ///< It is in a folder, and about an outside packer whose command was not given.
};

/// `operand` is a seed token, a case file, a folder of them or a libFuzzer artifact. Throws InputError.
std::vector<ReplayCase> replay_cases(const std::string& operand, const Arguments& arguments);

}  // namespace squarecheck::cli
