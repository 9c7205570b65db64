#pragma once

#include <string_view>
#include <vector>

#include "cli/arguments.hpp"
#include "cli/output/result.hpp"
#include "cli/output/verdicts.hpp"

namespace squarecheck::cli {

struct Example {
  std::string_view arguments;
  std::string_view purpose;
};

struct Command {
  std::string_view name;
  std::string_view operands;  ///< Empty, `FILE`, or such as `CASE...` for one or more.
  std::string_view summary;
  std::string_view description;
  std::vector<Flag> flags;
  std::vector<Example> examples;
  std::unique_ptr<Result> (*run)(const Arguments&);
};

// One file of commands/ for each.
Command verify_command();
Command soak_command();
Command compare_command();
Command pack_command();
Command check_command();
Command attack_command();
Command replay_command();
Command fuzz_command();
Command prove_command();
Command merge_command();

inline constexpr std::string_view program_summary =
    "adversarial testing of atlas packers, and verification of online square packing";
inline constexpr std::string_view exit_codes =
    "0: nothing unexpected. 1: a violation, a refusal or an invalid packing. 2: bad usage or input. 3: "
    "undecided.";

}  // namespace squarecheck::cli
