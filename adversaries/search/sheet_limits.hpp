// Finds the sheets that a packer cannot take at all, so that a run can go on without them.
#pragma once

#include "properties/trial/result.hpp"

namespace squarecheck {

/// If the packer misbehaved on an extreme sheet, this narrows the run's limits to rule that out, keeps the
/// misbehaviour, and gives true.
bool set_aside(RunResult& run, const Misbehaviour& seen);

/// The sides of sheets that rule out a misbehaviour on an extreme one. They are as wide as they can be if the
/// sheet alone is enough to cause it. Nothing if its sheets are ordinary, or do not vary.
std::optional<Range> sides_that_avoid(const Subject& subject, const Misbehaviour& seen);

/// Whether it copes with the least piece on that sheet.
bool copes_with(const Subject& subject, Size sheet);

/// The subject without the small sheets that it cannot take at all. Shrinking `failing` would otherwise end
/// on those, with another fault.
Subject for_shrinking(const Subject& subject, const TestCase& failing);

}  // namespace squarecheck
