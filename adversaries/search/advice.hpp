// A sound packer may fail only because the flags do not describe it. This finds the flag that would.
#pragma once

#include "properties/subject/subject.hpp"

namespace squarecheck {

/// A sentence that names the flag which would rule out this shrunk failure, or nothing. It names only what
/// can be a limit of a design, and only once the packer has been tried under that flag.
std::string advice(const Subject& subject, std::size_t part, const TestCase& failing);
std::string advice(const Subject& subject, const Misbehaviour& seen);

}  // namespace squarecheck
