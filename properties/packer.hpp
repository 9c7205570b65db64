// The harness's view of any packer: ours, a rival, a planted fault or somebody else's program.
#pragma once

#include <span>
#include <stdexcept>
#include <string>
#include <utility>

#include "properties/units.hpp"
#include "squarecheck/brubach.hpp"

namespace squarecheck {

/// One square of a trace.
struct Step {
  Length side;         ///< As sent.
  Length placed_side;  ///< As the packer accounts for it.
  Placement at;
  Closings closed;
};

class Packer {
 public:
  Packer() = default;
  Packer(const Packer&) = delete;
  Packer& operator=(const Packer&) = delete;
  virtual ~Packer() = default;

  /// Starts a fresh container.
  virtual void reset() = 0;

  /// Answers one square. An offline packer accepts each for now, and gives its real answers in `settle`.
  virtual Step put(Length side) = 0;

  [[nodiscard]] virtual bool online() const { return true; }

  /// Places a whole sequence, or else marks every step as refused.
  virtual void settle(std::span<Step> /*steps*/) {}
};

/// Thrown by a packer that gave no usable answer: it crashed, hung, talked nonsense or changed its mind.
class Misbehaviour : public std::runtime_error {
 public:
  Misbehaviour(std::string kind, const std::string& what, Sides sides)
      : std::runtime_error(what), kind_(std::move(kind)), sides_(std::move(sides)) {}

  /// One word, such as `crash`.
  [[nodiscard]] const std::string& kind() const { return kind_; }
  /// What it had been sent since its last reset.
  [[nodiscard]] const Sides& sides() const { return sides_; }

 private:
  std::string kind_;
  Sides sides_;
};

}  // namespace squarecheck
