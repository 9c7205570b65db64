#pragma once

#include <array>
#include <stdexcept>
#include <string>

#include "engine/events/event.hpp"

namespace squarecheck {

/// Thrown by a packer that gave no usable answer.
class Misbehaviour : public std::runtime_error {
 public:
  enum Kind : std::uint8_t { crash, hang, rubbish, flood, unrepeatable };
  static constexpr std::array names{"crash", "hang", "rubbish", "flood", "unrepeatable"};

  Misbehaviour(Kind how, const std::string& what, TestCase events, std::string said = {})
      : std::runtime_error(what), kind(how), sent(std::move(events)), last_words(std::move(said)) {}

  [[nodiscard]] std::string name() const { return names.at(kind); }

  Kind kind;
  TestCase sent;           ///< Since its last reset.
  std::string last_words;  ///< What it wrote to its standard error as it failed.
  /// If that case alone does not bring it about: every line that its process had been sent.
  std::string conversation;
};

}  // namespace squarecheck
