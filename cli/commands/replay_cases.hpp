// Turns whatever `replay` is given into concrete sequences.
#pragma once

#include <string>
#include <vector>

#include "cli/arguments.hpp"

namespace squarecheck::cli {

struct ReplayCase {
  std::string name;
  Subject subject;
  ClaimSet claims = 0;  ///< Those that a case file names.
  TestCase sent{};
  /// An input of the checker's or the readers' fuzz target has no sides, but a verdict: empty, or what is
  /// wrong. So has a conversation.
  std::optional<std::string> self_check{};
  std::optional<Misbehaviour>
      misbehaviour{};    ///< While a seed token's case was generated, or in a conversation.
  bool skipped = false;  ///< It is in a folder, and about an outside packer whose command was not given.
  bool is_conversation = false;  ///< A file of protocol lines, which has been sent already.
};

/// `operand` is a seed token, a case file, a folder of them or a libFuzzer artifact. Throws InputError.
std::vector<ReplayCase> replay_cases(const std::string& operand, const Arguments& arguments);

}  // namespace squarecheck::cli
