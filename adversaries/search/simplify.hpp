#pragma once

#include "properties/subject/subject.hpp"

namespace squarecheck {

/// Shrinks a sequence that violates `part`, keeping that part violated.
///
/// Local changes cannot turn thirteen squares of one class into six of another, so where the part has a
/// margin this also searches afresh among shorter sequences. The result depends on the arguments alone,
/// unless the supervisor's deadline ends the work early.
///
/// A smaller case on which the packer misbehaves shows another fault. It is passed over, and the first one is
/// left in `met`, if that is given and empty.
TestCase simplify(const Subject& subject, std::size_t part, const TestCase& failing,
                  std::optional<Misbehaviour>* met = nullptr, bool briefly = false);

/// Shrinks a sequence on which the packer misbehaves, keeping the kind of misbehaviour.
Misbehaviour simplify(const Subject& subject, const Misbehaviour& seen);

}  // namespace squarecheck
