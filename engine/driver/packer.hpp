// The harness's view of any packer: ours, a rival, a planted fault or somebody else's program.
#pragma once

#include <span>
#include <utility>

#include "engine/base/usage.hpp"
#include "engine/driver/misbehaviour.hpp"

namespace squarecheck {

class Packer {
 public:
  Packer() = default;
  Packer(const Packer&) = delete;
  Packer& operator=(const Packer&) = delete;
  virtual ~Packer() = default;

  /// Starts a fresh sheet.
  virtual void reset(Size sheet) = 0;

  /// Fills in the answer to `step.event`. An offline packer leaves that to `settle`.
  virtual void answer(Step& step) = 0;

  /// Whether answers are worth waiting for in bulk, with `answer_all`.
  [[nodiscard]] virtual bool takes_ahead() const { return false; }
  virtual void answer_all(std::span<Step> steps) {
    for (Step& step : steps) answer(step);
  }

  /// Answers whole sequences on fresh sheets all at once, if that is worth it and goes well. Otherwise they
  /// have to be sent one by one. A `reset` must follow.
  virtual bool answer_sheets(std::span<SheetSteps> /*sheets*/) { return false; }

  /// Ends a sequence. An offline packer gives all its answers now.
  virtual void settle(std::span<Step> /*steps*/) {}

  /// The sequence has no end, so it is to keep no record of the events so far.
  virtual void forget() {}
  /// In this process, that includes the little that the harness takes.
  [[nodiscard]] virtual std::optional<Usage> usage() const { return own_usage(); }

  /// Whether it may leave the end of the present sequence unasked, where it would be too slow over it.
  bool paced = false;
};

}  // namespace squarecheck
