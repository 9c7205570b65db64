// A machine-checked proof of the bound for rectangles, about the engine's own rules. docs/paper/rectangles.md
// has it in words.
#pragma once

#include "properties/proofs/argument.hpp"

namespace squarecheck::rectangles {

struct SymbolicRules;

proof::Argument argument(const Subject& subject);
/// The same about other rules than the engine's.
proof::Argument argument_about(const SymbolicRules& rules, const Subject& subject);

}  // namespace squarecheck::rectangles
