#pragma once

#include "properties/subject.hpp"

namespace squarecheck {

/// The same subject, but a sequence that was sent before is answered from memory. Most of what a search tries
/// it has tried already, and an outside packer takes a round trip over each square. Not for verdicts.
Subject remembering(const Subject& subject);

}  // namespace squarecheck
