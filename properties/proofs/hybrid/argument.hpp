// Carries the proof of a packer over to the hybrid that is built around it. docs/paper/hybrid.md has it in
// words.
#pragma once

#include "properties/proofs/argument.hpp"

namespace squarecheck::hybrid {

/// `generate` makes the cases on which the `proved` packer is compared with its own models.
proof::Argument argument(const Subject& subject, const Descriptor& proved, proof::Generator generate);

}  // namespace squarecheck::hybrid
