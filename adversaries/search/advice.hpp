// A sound packer may fail only because the flags do not describe it. This finds the flag that would.
#pragma once

#include "properties/subject/subject.hpp"

namespace squarecheck {

/// A sentence that names the flag which would rule out this shrunk failure, or nothing. It names a distance,
/// an alignment or a least sheet only once the packer has passed some cases under it.
std::string advice(const Subject& subject, std::size_t part, const TestCase& failing);
std::string advice(const Subject& subject, const Misbehaviour& seen);

}  // namespace squarecheck
