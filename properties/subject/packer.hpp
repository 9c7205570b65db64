// The harness's view of any packer: ours, a rival, a planted fault or somebody else's program.
#pragma once

#include <span>
#include <stdexcept>
#include <string>
#include <utility>

#include "properties/subject/event.hpp"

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

  /// Ends a sequence. An offline packer gives all its answers now.
  virtual void settle(std::span<Step> /*steps*/) {}
};

/// Thrown by a slow packer whose answers are no longer wanted, because time is up.
struct Abandoned {};

/// Thrown by a packer that gave no usable answer: it crashed, hung, talked nonsense or changed its mind.
class Misbehaviour : public std::runtime_error {
 public:
  Misbehaviour(std::string kind, const std::string& what, Case sent)
      : std::runtime_error(what), kind_(std::move(kind)), sent_(std::move(sent)) {}

  /// One word, such as `crash`.
  [[nodiscard]] const std::string& kind() const { return kind_; }
  /// What it had been sent since its last reset.
  [[nodiscard]] const Case& sent() const { return sent_; }

 private:
  std::string kind_;
  Case sent_;
};

}  // namespace squarecheck
