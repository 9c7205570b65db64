// A machine-checked proof of the paper's true claims, about the engine's own rules. docs/paper/proof.md has
// it in words.
#pragma once

#include "properties/proofs/argument.hpp"

namespace squarecheck::brubach {

struct SymbolicRules;

/// For every reading of `top-rule`, unless the user has chosen one.
proof::Argument argument(const Subject& subject, bool reading_chosen);

/// The same about other rules than the engine's.
proof::Argument argument_about(const SymbolicRules& rules, const Subject& subject, bool reading_chosen);

}  // namespace squarecheck::brubach
