#pragma once

#include "properties/trial/trial.hpp"

namespace squarecheck {

/// For a caller who wants to follow the work.
struct ShrinkHooks {
  /// Before each try, with the length of the simplest failing case so far.
  std::function<void(std::size_t events)> on_try = [](std::size_t) {};
  /// With each trial that shows the violation on a simpler case, the given case first.
  std::function<void(const Trial&)> on_violation{};
  /// A smaller case on which the packer misbehaves shows another fault. It is passed over.
  std::function<void(const Misbehaviour&)> on_misbehaviour = [](const Misbehaviour&) {};
};

/// How many events an outside packer is sent in all, while this case is shrunk.
std::uint64_t shrinking_steps(const TestCase& failing);

/// Shrinks a sequence that violates `part`, keeping that part violated.
///
/// Local changes cannot turn thirteen squares of one class into six of another, so where the part has a
/// margin this also searches afresh among shorter sequences. The result depends on the arguments alone,
/// unless the supervisor's deadline ends the work early.
TestCase simplify(const Subject& subject, std::size_t part, const TestCase& failing,
                  const ShrinkHooks& hooks = {}, bool briefly = false);

/// Shrinks a sequence on which the packer misbehaves, keeping the kind of misbehaviour.
Misbehaviour simplify(const Subject& subject, const Misbehaviour& seen, const ShrinkHooks& hooks = {});

}  // namespace squarecheck
