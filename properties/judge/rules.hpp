#pragma once

#include <bit>
#include <cstdint>

#include "properties/subject/event.hpp"

namespace squarecheck {

/// Holds an answer against the one that a plain statement of the packer's rules gives. `due` is empty for a
/// refusal, and otherwise has an `x`, a `y` and what is `closed`.
template <class Due, class Sink>
[[gnu::always_inline]] inline void judge_by_rules(const Due& due, const Step& step, Sink& sink) {
  if (!step.at) {
    if (due) sink.require(0, "the rules have a place for this square");
  } else if (!due) {
    sink.require(0, "the rules have no place for this square");
  } else if (Length{due->x} != step.at.x || Length{due->y} != step.at.y) {
    sink.require(0, "the square is not where the rules put it");
  } else {
    const auto bits = [](const std::array<bool, 4>& closed) { return std::bit_cast<std::uint32_t>(closed); };
    sink.require(0, bits(due->closed) == bits(step.closed)
                        ? nullptr
                        : "the square did not close exactly what the rules close");
  }
}

}  // namespace squarecheck
