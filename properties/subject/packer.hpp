// The harness's view of any packer: ours, a rival, a planted fault or somebody else's program.
#pragma once

#include <span>
#include <stdexcept>
#include <string>
#include <utility>

#include "properties/events/event.hpp"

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

  /// The same, but a slow packer may settle only a start of them. Gives its length.
  virtual std::size_t settle_in_time(std::span<Step> steps) {
    settle(steps);
    return steps.size();
  }
};

/// Thrown by a slow packer whose answers are no longer wanted, because time is up.
struct Abandoned {};

/// Thrown by a packer that gave no usable answer: it crashed, hung, talked nonsense or changed its mind.
class Misbehaviour : public std::runtime_error {
 public:
  Misbehaviour(std::string kind, const std::string& what, TestCase sent, std::string last_words = {})
      : std::runtime_error(what),
        kind_(std::move(kind)),
        sent_(std::move(sent)),
        last_words_(std::move(last_words)) {}

  /// One word, such as `crash`.
  [[nodiscard]] const std::string& kind() const { return kind_; }
  /// What it had been sent since its last reset.
  [[nodiscard]] const TestCase& sent() const { return sent_; }
  /// What it wrote to its standard error as it failed.
  [[nodiscard]] const std::string& last_words() const { return last_words_; }

 private:
  std::string kind_;
  TestCase sent_;
  std::string last_words_;
};

}  // namespace squarecheck
